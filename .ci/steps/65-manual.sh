# Every command that the manual shows must work: with the installed tool, if its step has run.
[[ -x $SCRATCH/tool/femplate ]] && FEMPLATE=$SCRATCH/tool/femplate
/usr/bin/python3 .ci/check_docs.py "$FEMPLATE" "$SCRATCH/manual"
