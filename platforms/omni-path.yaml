format: 1
name: omni-path
description: 100 Gb Omni-Path with Intel MPI 2018 (University at Buffalo, 2019)
source: calibrated from the IMB log in ubccr/akrr at 12a26bf (LGPLv3)
hardware:
  wire-latency: 971.5 ns                # fitted, +/-4%
  wire-bandwidth: 12.13 GB/s            # fitted, +/-1%
  dma-bandwidth: unlimited              # defaulted, undetermined
  packet-size: 4185 B                   # defaulted, the usual payload
  packet-header: 89 B                   # defaulted, typical of other clusters
  adapter-buffer: 64 KiB                # defaulted, undetermined
  message-rate: 37.51 M/s               # defaulted, typical of other clusters
  two-way-message-rate: 37.51 M/s       # defaulted, typical of other clusters
  two-way-bandwidth: 18.91 GB/s         # fitted, +/-2%
  adapters: 1                           # defaulted, undetermined
software:
  send-cost: 258 ns                     # fitted, +/-9%
  recv-cost: 173.7 ns                   # fitted, +/-13%
  packetization-cost: 0 us              # defaulted, such costs are in the size ranges
  packet-copy-cost: 0 us                # defaulted, such costs are in the size ranges
  system-buffer: 49151 B                # defaulted, the eager limit
  eager-limit: 49151 B                  # measured, from a step in the latency
  size-ranges:
    - from: 0 B
      send-per-byte: 0.04864 ns/B       # fitted, +/-24%
      recv-per-byte: 0.03274 ns/B       # fitted, +/-24%
    - from: 12 B
      extra-send-cost: 536.6 ns         # fitted, +/-27%
      extra-recv-cost: 361.2 ns         # fitted, +/-27%
      send-per-byte: 0.04864 ns/B       # fitted, +/-24%
      recv-per-byte: 0.03274 ns/B       # fitted, +/-24%
      extra-latency: 661.1 ns           # fitted, +/-38%
    - from: 48 B
      extra-send-cost: 486.2 ns         # fitted, +/-18%
      extra-recv-cost: 327.3 ns         # fitted, +/-18%
      send-per-byte: 0.04864 ns/B       # fitted, +/-24%
      recv-per-byte: 0.03274 ns/B       # fitted, +/-24%
      extra-latency: 638 ns             # fitted, +/-25%
      latency-per-byte: 0.1974 ns/B     # fitted, +/-13%
    - from: 12 KiB
      extra-send-cost: 709.9 ns         # fitted, +/-24%
      extra-recv-cost: 477.9 ns         # fitted, +/-24%
      send-per-byte: 0.1435 ns/B        # fitted, +/-15%
      recv-per-byte: 0.09663 ns/B       # fitted, +/-15%
    - from: 48 KiB
      extra-send-cost: 434.1 ns         # defaulted, typical of other clusters
      extra-recv-cost: 292.2 ns         # defaulted, typical of other clusters
      send-per-byte: 0.006712 ns/B      # fitted, +/-65%
      recv-per-byte: 0.004519 ns/B      # fitted, +/-65%
      extra-latency: 11.92 us           # fitted, +/-4%
      ack-delay: 971.5 ns               # defaulted, the wire latency
    - from: 384 KiB
      extra-send-cost: 434.1 ns         # defaulted, typical of other clusters
      extra-recv-cost: 292.2 ns         # defaulted, typical of other clusters
      extra-latency: 7.423 us           # fitted, +/-16%
      ack-delay: 971.5 ns               # defaulted, the wire latency
    - from: 1536 KiB
      extra-send-cost: 434.1 ns         # defaulted, typical of other clusters
      extra-recv-cost: 292.2 ns         # defaulted, typical of other clusters
      ack-delay: 971.5 ns               # defaulted, the wire latency
shared-memory:
  latency: 129.9 ns                     # defaulted, typical of other clusters
  send-cost: 131 ns                     # defaulted, typical of other clusters
  recv-cost: 131 ns                     # defaulted, typical of other clusters
  bandwidth: 8.856 GB/s                 # defaulted, typical of other clusters
  eager-limit: 8191 B                   # defaulted, undetermined
  readers-at-once: 1.667                # defaulted, typical of other clusters
  peer-cost: 2.956 ns                   # defaulted, typical of other clusters
  distances:
    - distance: other-socket
      latency: 299.3 ns                 # defaulted, typical of other clusters
      send-cost: 301.9 ns               # defaulted, typical of other clusters
      recv-cost: 301.9 ns               # defaulted, typical of other clusters
      bandwidth: 6.586 GB/s             # defaulted, typical of other clusters
      range-scale: 2.305                # defaulted, typical of other clusters
      range-byte-scale: 2.914           # defaulted, typical of other clusters
  size-ranges:
    - from: 0 B
      send-per-byte: 0.05841 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.1191 ns/B        # defaulted, typical of other clusters
    - from: 8 KiB
      extra-send-cost: 667.8 ns         # defaulted, typical of other clusters
      extra-recv-cost: 667.8 ns         # defaulted, typical of other clusters
node:
  cores: 32                             # defaulted, undetermined
  sockets: 2                            # defaulted, undetermined
  cache-per-core: 1487000 B             # defaulted, typical of other clusters
  miss-cost: 0.08423 ns/B               # defaulted, typical of other clusters
  domain-bandwidth: 17.22 GB/s          # defaulted, typical of other clusters
processor:
  flop-rate: 1 Gflop/s                  # defaulted, undetermined
  copy-bandwidth: 10.65 GB/s            # fitted, +/-37%
  reduction-cost: 0.1705 ns/B           # fitted, +/-26%
  block-cost: 51.51 ns                  # defaulted, typical of other clusters
collectives:
  library: intel-mpi                    # given
  call-cost: 105.4 ns                   # defaulted, typical of other clusters
network:
  leaf-nodes: 8                         # defaulted, undetermined
  level-latency: 442.9 ns               # defaulted, typical of other clusters
  level-taper: 1.266                    # defaulted, typical of other clusters
noise:
  stall-interval: 1.389 s               # defaulted, typical of other clusters
  stall-length: 300 us                  # defaulted, typical of other clusters
calibration:
  undetermined:
    - parameter: hardware.dma-bandwidth
      measure: "the datasheet's value, passed with --hardware"
    - parameter: hardware.adapter-buffer
      measure: the send probe, or --hardware
    - parameter: network.leaf-nodes
      measure: "the job's nodes on one switch, passed with --hardware"
    - parameter: node.sockets
      measure: the count from lscpu, passed with --hardware
    - parameter: node.cores
      measure: the count from lscpu, passed with --hardware
    - parameter: hardware.packet-header
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_mbw_mr > osu_mbw_mr_2n_32ppn.out"
    - parameter: hardware.message-rate
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_mbw_mr > osu_mbw_mr_2n_32ppn.out"
    - parameter: hardware.two-way-message-rate
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: hardware.adapters
      measure: the count of adapters, passed with --hardware
    - parameter: noise.stall-length
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_allreduce > osu_allreduce_16n_32ppn.out"
    - parameter: noise.stall-interval
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_allreduce > osu_allreduce_16n_32ppn.out"
    - parameter: network.level-latency
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_allreduce > osu_allreduce_16n_32ppn.out"
    - parameter: network.level-taper
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_alltoall > osu_alltoall_16n_32ppn.out"
    - parameter: shared-memory.latency
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_latency > osu_latency_1n_2ppn.out"
    - parameter: shared-memory.send-cost
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_bw > osu_bw_1n_2ppn.out"
    - parameter: shared-memory.recv-cost
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_bw > osu_bw_1n_2ppn.out"
    - parameter: shared-memory.bandwidth
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_latency > osu_latency_1n_2ppn.out"
    - parameter: shared-memory.peer-cost
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: shared-memory.readers-at-once
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_bcast > osu_bcast_2n_32ppn.out"
    - parameter: shared-memory.eager-limit
      measure: the late-send probe within one node
    - parameter: node.domain-bandwidth
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: node.cache-per-core
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: node.miss-cost
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: processor.block-cost
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: collectives.call-cost
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_allreduce > osu_allreduce_2n_32ppn.out"
    - parameter: processor.flop-rate
      measure: the flop-rate probe
    - parameter: hardware.packet-size
    - parameter: software.packetization-cost
    - parameter: software.packet-copy-cost
    - parameter: software.system-buffer
  measured:
    - benchmark: imb_pingpong
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_pingping
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_sendrecv
      nodes: 8
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_exchange
      nodes: 8
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_allreduce
      nodes: 8
      ranks-per-node: 1
      min-size: 4 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "4 B = 1.34, 8 B = 1.34, 16 B = 1.06, 32 B = 1.06, 64 B = 1.06, 128 B = 1.06, 256 B = 1.04, 512 B = 1.02, 1 KiB = 0.994, 2 KiB = 0.994, 4 KiB = 1.11, 8 KiB = 1.11, 16 KiB = 1.03, 32 KiB = 0.926, 64 KiB = 0.926, 128 KiB = 1.01, 256 KiB = 1.02, 512 KiB = 1.05, 1 MiB = 1.07, 2 MiB = 1.09, 4 MiB = 1.11"
    - benchmark: imb_reduce
      nodes: 8
      ranks-per-node: 1
      min-size: 4 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "4 B = 1.32, 8 B = 1.32, 16 B = 0.969, 32 B = 0.968, 64 B = 0.957, 128 B = 0.957, 256 B = 0.96, 512 B = 0.969, 1 KiB = 0.978, 2 KiB = 0.978, 4 KiB = 1.02, 8 KiB = 1.21, 16 KiB = 1.36, 32 KiB = 1.36, 64 KiB = 1.22, 128 KiB = 1.03, 256 KiB = 1.03, 512 KiB = 1.07, 1 MiB = 1.22, 2 MiB = 1.3, 4 MiB = 1.37"
    - benchmark: imb_reduce_scatter_2018
      nodes: 8
      ranks-per-node: 1
      min-size: 4 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "4 B = 1.01, 8 B = 1.01, 16 B = 1.13, 32 B = 1.18, 64 B = 1.18, 128 B = 1.09, 256 B = 1.09, 512 B = 1.07, 1 KiB = 1.07, 2 KiB = 1.05, 4 KiB = 1.01, 8 KiB = 0.943, 16 KiB = 0.882, 32 KiB = 0.882, 64 KiB = 1.1, 128 KiB = 0.796, 256 KiB = 0.796, 512 KiB = 0.843, 1 MiB = 0.843, 2 MiB = 0.843, 4 MiB = 0.867"
    - benchmark: imb_allgather
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 1.37, 2 B = 1.37, 4 B = 1.25, 8 B = 1.15, 16 B = 1.06, 32 B = 1.06, 64 B = 1.05, 128 B = 1.05, 256 B = 1.05, 512 B = 1.05, 1 KiB = 1.03, 2 KiB = 1.03, 4 KiB = 1.08, 8 KiB = 1.91, 16 KiB = 1.27, 32 KiB = 1.1, 64 KiB = 1.1, 128 KiB = 1.01, 256 KiB = 1.01, 512 KiB = 1.01, 1 MiB = 10.6, 2 MiB = 10.6, 4 MiB = 9.65"
    - benchmark: imb_allgatherv
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 1.39, 2 B = 1.39, 4 B = 1.36, 8 B = 1.16, 16 B = 1.09, 32 B = 1.08, 64 B = 1.08, 128 B = 1.08, 256 B = 1.08, 512 B = 1.07, 1 KiB = 1.07, 2 KiB = 1.09, 4 KiB = 1.14, 8 KiB = 1.25, 16 KiB = 1.36, 32 KiB = 1.36, 64 KiB = 1.15, 128 KiB = 0.906, 256 KiB = 0.61, 512 KiB = 0.61, 1 MiB = 4.62, 2 MiB = 4.62, 4 MiB = 4.1"
    - benchmark: imb_gather
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 0.99, 2 B = 0.99, 4 B = 0.988, 8 B = 0.981, 16 B = 0.614, 32 B = 0.614, 64 B = 0.628, 128 B = 0.63, 256 B = 0.634, 512 B = 0.657, 1 KiB = 0.657, 2 KiB = 0.659, 4 KiB = 0.667, 8 KiB = 0.839, 16 KiB = 0.839, 32 KiB = 0.828, 64 KiB = 0.828, 128 KiB = 1.67, 256 KiB = 1.67, 512 KiB = 0.897, 1 MiB = 5.41, 2 MiB = 5.41, 4 MiB = 5.11"
    - benchmark: imb_gatherv
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 1.05, 2 B = 1.04, 4 B = 1.04, 8 B = 1.04, 16 B = 0.805, 32 B = 0.805, 64 B = 0.822, 128 B = 0.835, 256 B = 0.838, 512 B = 0.842, 1 KiB = 0.85, 2 KiB = 0.949, 4 KiB = 1.09, 8 KiB = 1.09, 16 KiB = 0.927, 32 KiB = 0.856, 64 KiB = 0.856, 128 KiB = 0.862, 256 KiB = 0.87, 512 KiB = 0.902, 1 MiB = 5.7, 2 MiB = 5.7, 4 MiB = 4.82"
    - benchmark: imb_scatter
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 0.899, 2 B = 0.899, 4 B = 0.899, 8 B = 0.894, 16 B = 0.558, 32 B = 0.558, 64 B = 0.579, 128 B = 0.588, 256 B = 0.59, 512 B = 0.59, 1 KiB = 0.614, 2 KiB = 0.645, 4 KiB = 0.934, 8 KiB = 0.934, 16 KiB = 0.74, 32 KiB = 0.74, 64 KiB = 0.895, 128 KiB = 0.895, 256 KiB = 0.899, 512 KiB = 0.914, 1 MiB = 0.914, 2 MiB = 0.889, 4 MiB = 0.851"
    - benchmark: imb_scatterv
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 0.914, 2 B = 0.87, 4 B = 0.87, 8 B = 0.862, 16 B = 0.581, 32 B = 0.581, 64 B = 0.597, 128 B = 0.601, 256 B = 0.601, 512 B = 0.601, 1 KiB = 0.636, 2 KiB = 0.656, 4 KiB = 0.726, 8 KiB = 0.731, 16 KiB = 0.742, 32 KiB = 0.742, 64 KiB = 0.897, 128 KiB = 0.897, 256 KiB = 0.897, 512 KiB = 0.912, 1 MiB = 0.912, 2 MiB = 0.887, 4 MiB = 0.852"
    - benchmark: imb_alltoall
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 1.34, 2 B = 1.34, 4 B = 1.34, 8 B = 1.34, 16 B = 0.704, 32 B = 0.704, 64 B = 0.749, 128 B = 0.757, 256 B = 0.759, 512 B = 0.781, 1 KiB = 0.836, 2 KiB = 0.961, 4 KiB = 1.16, 8 KiB = 1.16, 16 KiB = 0.932, 32 KiB = 0.932, 64 KiB = 1.02, 128 KiB = 1.06, 256 KiB = 1.06, 512 KiB = 1.44, 1 MiB = 11.4, 2 MiB = 11.4, 4 MiB = 10"
    - benchmark: imb_alltoallv
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 1.38, 2 B = 1.38, 4 B = 1.37, 8 B = 1.35, 16 B = 0.704, 32 B = 0.704, 64 B = 0.767, 128 B = 0.768, 256 B = 0.768, 512 B = 0.783, 1 KiB = 0.833, 2 KiB = 0.974, 4 KiB = 1.17, 8 KiB = 1.17, 16 KiB = 0.931, 32 KiB = 0.931, 64 KiB = 1.03, 128 KiB = 1.1, 256 KiB = 1.1, 512 KiB = 1.18, 1 MiB = 6.89, 2 MiB = 6.89, 4 MiB = 6.76"
    - benchmark: imb_bcast
      nodes: 8
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: intel-mpi
      residual: "1 B = 0.927, 2 B = 0.926, 4 B = 0.922, 8 B = 0.922, 16 B = 0.567, 32 B = 0.567, 64 B = 0.567, 128 B = 0.57, 256 B = 0.57, 512 B = 0.577, 1 KiB = 0.589, 2 KiB = 0.602, 4 KiB = 0.627, 8 KiB = 0.711, 16 KiB = 1.44, 32 KiB = 1.54, 64 KiB = 1.54, 128 KiB = 1.46, 256 KiB = 1.46, 512 KiB = 1.74, 1 MiB = 1.87, 2 MiB = 2.44, 4 MiB = 3.07"
    - benchmark: imb_barrier
      nodes: 8
      ranks-per-node: 1
      min-size: 0 B
      max-size: 0 B
      library: intel-mpi
      residual: "0 B = 1.02"
  intervals:
    - step: measured
      low: 0.977
      high: 1.02
    - step: other-size
      low: 0.661
      high: 1.46
    - step: other-job
      low: 0.719
      high: 1.59
    - step: other-pattern
      low: 0.63
      high: 1.16
    - step: other-collective
      low: 0.607
      high: 2.5
