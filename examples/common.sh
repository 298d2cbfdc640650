# Gives an example a home of its own, which is removed at the end, and shows each line as it runs.
set -euo pipefail
cd "$(dirname "$0")"

scratch=$(mktemp -d)
export TRUST_GATEWAY_HOME=$scratch/home
unset TRUST_GATEWAY_PASSPHRASE TRUST_GATEWAY_PASSPHRASE_FILE TRUST_GATEWAY_TEE

clean_up() {
  for server in $(jobs -pr); do kill "$server"; done
  wait
  rm -r "$scratch"
}
trap clean_up EXIT

package=$(node -p "path.dirname(require.resolve('trust-gateway/package.json'))")
ln -s "$package/dist/src/cli/main.js" "$scratch/trust-gateway"
PATH=$scratch:$PATH

# Runs a server in the background. What it prints when it is ready is then in $started.
start() {
  : >"$scratch/started"
  "$@" >"$scratch/started" &
  until started=$(cat "$scratch/started") && [ -n "$started" ]; do
    kill -0 $!
    sleep 0.1
  done
}

# Prints one member of the JSON on standard input.
member() {
  node -p "JSON.parse(fs.readFileSync(0)).$1"
}

set -v
