# A run that is killed outright, and then interrupted, must end with the bits of one that was left alone.
run=("$FEMPLATE" run models/launch/sls100.toml --set load.force=904 --set load.passes=16 --threads 1)
"${run[@]}" --out "$SCRATCH/whole" &> /dev/null &
whole=$!

# Sends a signal to a resumed run once its checkpoint has grown, and expects an exit code.
stop() {
    local checkpoint="$SCRATCH/resumed/checkpoint.bin" before pid code=0
    before=$(stat -c %s "$checkpoint" 2> /dev/null || echo 10000)
    "${run[@]}" --out "$SCRATCH/resumed" --resume &> /dev/null &
    pid=$!
    until [[ $(stat -c %s "$checkpoint" 2> /dev/null || echo 0) -gt $before ]]; do
        kill -0 "$pid" || { echo "The run ended before its checkpoint grew." >&2; exit 1; }
        sleep 0.02
    done

    kill "-$1" "$pid"
    wait "$pid" || code=$?
    [[ $code -eq $2 ]] || { echo "SIG$1 gave exit code $code, not $2." >&2; exit 1; }
}

stop KILL 137
stop TERM 130
grep -q '"stopped"' "$SCRATCH/resumed/summary.json"
"${run[@]}" --out "$SCRATCH/resumed" --resume 2>&1 > /dev/null | grep '^notice: continuing'
wait "$whole"
diff --recursive --exclude report.html --ignore-matching-lines '"seconds"' "$SCRATCH/whole" "$SCRATCH/resumed"
