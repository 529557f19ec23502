#!/usr/bin/env bash
# Lays out a site of three hosts in network namespaces on this machine, with mutual TLS between
# them, to rehearse faults. It needs root, iproute2 and nftables.
#
#   three-hosts.sh up DIR [NODE ARGUMENTS...]   run the site until Ctrl-C, keeping its files in DIR
#   three-hosts.sh loss HOST PERCENT            drop that share of HOST's packets, each way:
#                                               100 is a partition, and 0 mends it
#
# amplifier  10.73.0.11  acquisition, detector
# control    10.73.0.12  router, scheduler, gateway, recorder
# field      10.73.0.13  fleet
set -euo pipefail

mindpace=${MINDPACE_BIN:-mindpace}
bridge=mindpace0
declare -A address=([amplifier]=10.73.0.11 [control]=10.73.0.12 [field]=10.73.0.13)
declare -A roles=([amplifier]="acquisition detector" [control]="router scheduler gateway recorder" [field]=fleet)
nodes=()

on() { ip netns exec "mindpace-$1" "${@:2}"; }

lay_out() {
    ip address add 10.73.0.1/24 dev $bridge
    ip link set $bridge up
    for host in "${!address[@]}"; do
        ip netns add "mindpace-$host"
        ip link add "mp-$host" type veth peer name eth0 netns "mindpace-$host"
        ip link set "mp-$host" master $bridge up
        on "$host" ip address add "${address[$host]}/24" dev eth0
        on "$host" ip link set eth0 up
        on "$host" ip link set lo up
    done
}

take_down() {
    kill -TERM "${nodes[@]}" 2>/dev/null || true
    wait
    for host in "${!address[@]}"; do ip netns delete "mindpace-$host" || true; done
    ip link delete $bridge
}

up() {
    local folder=$1 hub="tls/${address[control]}:7447"
    shift
    # This fails if a site is up already, before the trap could take that one down.
    ip link add $bridge type bridge
    trap take_down EXIT
    trap exit INT TERM
    lay_out
    "$mindpace" credentials "$folder/credentials" "${address[@]/#/--host=}"
    for host in "${!address[@]}"; do
        for role in ${roles[$host]}; do
            local flags=(--credentials "$folder/credentials/hosts/${address[$host]}" --out "$folder/runs")
            case $role in
            router) flags+=(--listen "$hub") ;;
            gateway) flags+=(--connect "$hub" --bind "${address[$host]}") ;;
            *) flags+=(--connect "$hub") ;;
            esac
            ip netns exec "mindpace-$host" "$mindpace" node "$role" "${flags[@]}" "$@" &
            nodes+=($!)
        done
    done
    wait
}

# Packets are dropped as they arrive, so that the sender sees nothing, as on a real link.
loss() {
    local host=$1 percent=$2 other
    for other in "${!address[@]}"; do
        local from="ip saddr ${address[$host]}"
        [ "$other" = "$host" ] && from="ip saddr { $(IFS=,; echo "${address[*]}") }"
        on "$other" nft -f - <<RULES
table ip loss_$host
delete table ip loss_$host
table ip loss_$host {
    chain in {
        type filter hook input priority 0;
        iif eth0 $from numgen random mod 100 offset 1 <= $percent drop
    }
}
RULES
    done
}

if [[ ${1:-} = up && $# -ge 2 || ${1:-} = loss && $# -eq 3 ]]; then
    "$@"
else
    sed -n '2,11s/^# \?//p' "$0" >&2
    exit 2
fi
