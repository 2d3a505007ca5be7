# Other people's readers must open our HDF5 and XDMF.
"$FEMPLATE" run models/patch/p200.toml --out "$SCRATCH/run" > /dev/null
"$FEMPLATE" buckle models/patch/p200.toml --modes 3 --out "$SCRATCH/buckle"
for folder in "$SCRATCH/run" "$SCRATCH/buckle"; do
    h5dump "$folder/results.h5" > /dev/null
    /usr/bin/python3 .ci/check_result_files.py "$folder"
done
