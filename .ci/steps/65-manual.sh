# Every command that the manual shows must work.
/usr/bin/python3 .ci/check_docs.py "$FEMPLATE" "$SCRATCH/manual"
