# CalculiX must run an exported plate past its peak, and find the load that FemPlate finds in the same deck.
"$FEMPLATE" export models/plate/slender.toml --set plate.thickness=14 --set mesh.refine=0.5 --to "$SCRATCH/plate.inp"
"$FEMPLATE" run "$SCRATCH/plate.inp" --out "$SCRATCH/plate" 2> /dev/null
(cd "$SCRATCH" && ccx plate > ccx.log) || { tail "$SCRATCH/ccx.log"; exit 1; }
/usr/bin/python3 .ci/check_calculix.py "$SCRATCH/plate.dat" "$SCRATCH/plate/summary.json"
