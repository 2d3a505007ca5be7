# The workbench and the reports in Chromium, and the schema by another program: with the installed tool, if its step has run.
[[ -x $SCRATCH/tool/femplate ]] && FEMPLATE=$SCRATCH/tool/femplate
npm test
/usr/bin/python3 .ci/check_schema.py "$FEMPLATE"
