format: 1
name: slingshot
description: HPE Slingshot with Cray MPICH 8.0 (ARCHER2, 2020)
source: calibrated from the IMB logs in hpc-uk/archer-benchmarks at f644ea4 (GPL-3.0)
hardware:
  wire-latency: 1.142 us                # fitted, +/-20%
  wire-bandwidth: 12.22 GB/s            # fitted, +/-3%
  dma-bandwidth: unlimited              # defaulted, undetermined
  packet-size: 4185 B                   # defaulted, the usual payload
  packet-header: 89 B                   # defaulted, typical of other clusters
  adapter-buffer: 64 KiB                # defaulted, undetermined
  message-rate: 6.874 M/s               # fitted, +/-29%
  two-way-message-rate: 6.874 M/s       # defaulted, typical of other clusters
  two-way-bandwidth: 21.55 GB/s         # defaulted, typical of other clusters
  adapters: 2                           # fitted, the best of 3 choices
software:
  send-cost: 1.012 us                   # fitted, +/-15%
  recv-cost: 483.2 ns                   # defaulted, typical of other clusters
  packetization-cost: 0 us              # defaulted, such costs are in the size ranges
  packet-copy-cost: 0 us                # defaulted, such costs are in the size ranges
  system-buffer: 16 KiB                 # defaulted, the eager limit
  eager-limit: 16 KiB                   # defaulted, undetermined
  size-ranges:
    - from: 0 B
      send-per-byte: 0.2423 ns/B        # fitted, +/-5%
      recv-per-byte: 0.1157 ns/B        # fitted, +/-5%
    - from: 192 B
      send-per-byte: 0.2423 ns/B        # fitted, +/-5%
      recv-per-byte: 0.1157 ns/B        # fitted, +/-5%
      extra-latency: 599.9 ns           # fitted, +/-9%
    - from: 768 B
      send-per-byte: 0.2423 ns/B        # fitted, +/-5%
      recv-per-byte: 0.1157 ns/B        # fitted, +/-5%
      extra-latency: 653.3 ns           # fitted, +/-14%
    - from: 16385 B
      extra-send-cost: 1.163 us         # fitted, +/-28%
      extra-recv-cost: 555.3 ns         # fitted, +/-28%
      latency-per-byte: 0.02356 ns/B    # fitted, +/-14%
      ack-delay: 1.142 us               # defaulted, the wire latency
    - from: 768 KiB
      extra-send-cost: 1.163 us         # fitted, +/-28%
      extra-recv-cost: 555.3 ns         # fitted, +/-28%
      extra-latency: 11.18 us           # fitted, +/-32%
      ack-delay: 1.142 us               # defaulted, the wire latency
shared-memory:
  latency: 116.9 ns                     # fitted, +/-12%
  send-cost: 94.55 ns                   # fitted, +/-7%
  recv-cost: 94.55 ns                   # fitted, +/-7%
  bandwidth: 77.34 GB/s                 # fitted, +/-19%
  eager-limit: 8191 B                   # measured, from a drop in the latency
  readers-at-once: 1.667                # defaulted, typical of other clusters
  peer-cost: 7.909 ns                   # fitted, +/-15%
  distances:
    - distance: other-cache
      latency: 247.3 ns                 # fitted, +/-12%
      send-cost: 200.1 ns               # fitted, +/-12%
      recv-cost: 200.1 ns               # fitted, +/-12%
      bandwidth: 75.78 GB/s             # fitted, +/-20%
      range-scale: 2.116                # fitted, +/-12%
      range-byte-scale: 2.678           # fitted, +/-12%
    - distance: other-socket
      latency: 425.2 ns                 # fitted, +/-12%
      send-cost: 344 ns                 # fitted, +/-12%
      recv-cost: 344 ns                 # fitted, +/-12%
      bandwidth: 76.34 GB/s             # fitted, +/-21%
      range-scale: 3.638                # fitted, +/-12%
      range-byte-scale: 4.57            # fitted, +/-13%
  size-ranges:
    - from: 0 B
      send-per-byte: 0.01573 ns/B       # fitted, +/-11%
      recv-per-byte: 0.03374 ns/B       # fitted, +/-11%
    - from: 8 KiB
      send-per-byte: 0.01343 ns/B       # fitted, +/-11%
      recv-per-byte: 0.02882 ns/B       # fitted, +/-11%
    - from: 12 KiB
      extra-send-cost: 223 ns           # fitted, +/-3%
      extra-recv-cost: 223 ns           # fitted, +/-3%
      send-per-byte: 0.002321 ns/B      # fitted, +/-50%
      recv-per-byte: 0.00498 ns/B       # fitted, +/-50%
    - from: 192 KiB
      extra-send-cost: 244.1 ns         # fitted, +/-13%
      extra-recv-cost: 244.1 ns         # fitted, +/-13%
      send-per-byte: 0.005305 ns/B      # fitted, +/-22%
      recv-per-byte: 0.01138 ns/B       # fitted, +/-22%
    - from: 1536 KiB
      send-per-byte: 0.005521 ns/B      # fitted, +/-21%
      recv-per-byte: 0.01185 ns/B       # fitted, +/-21%
node:
  cores: 128                            # defaulted, undetermined
  sockets: 2                            # defaulted, undetermined
  cache-groups: 16                      # defaulted, undetermined
  cache-per-core: 1949000 B             # fitted, +/-5%
  miss-cost: 0.1549 ns/B                # fitted, +/-27%
  domain-bandwidth: 43.82 GB/s          # fitted, +/-6%
processor:
  flop-rate: 1 Gflop/s                  # defaulted, undetermined
  copy-bandwidth: 1.476 GB/s            # fitted, +/-11%
  reduction-cost: 3.035 ns/B            # fitted, +/-9%
  block-cost: 51.13 ns                  # fitted, +/-19%
collectives:
  library: cray-mpich                   # given
  call-cost: 118.9 ns                   # defaulted, typical of other clusters
network:
  leaf-nodes: 8                         # defaulted, undetermined
  level-latency: 523.1 ns               # defaulted, typical of other clusters
  level-taper: 1.266                    # defaulted, typical of other clusters
noise:
  stall-interval: 2.137 s               # fitted, +/-65%
  stall-length: 301.4 us                # defaulted, typical of other clusters
calibration:
  undetermined:
    - parameter: hardware.dma-bandwidth
      measure: "the datasheet's value, passed with --hardware"
    - parameter: hardware.adapter-buffer
      measure: the send probe, or --hardware
    - parameter: software.eager-limit
      measure: the late-send probe
    - parameter: network.leaf-nodes
      measure: "the job's nodes on one switch, passed with --hardware"
    - parameter: node.sockets
      measure: the count from lscpu, passed with --hardware
    - parameter: node.cache-groups
      measure: the count from lscpu, passed with --hardware
    - parameter: node.cores
      measure: the count from lscpu, passed with --hardware
    - parameter: hardware.packet-header
      measure: "the output of: srun -N2 --ntasks-per-node=128 osu_mbw_mr > osu_mbw_mr_2n_128ppn.out"
    - parameter: noise.stall-length
      measure: "the output of: srun -N16 --ntasks-per-node=128 osu_allreduce > osu_allreduce_16n_128ppn.out"
    - parameter: network.level-latency
      measure: "the output of: srun -N16 --ntasks-per-node=128 osu_allreduce > osu_allreduce_16n_128ppn.out"
    - parameter: network.level-taper
      measure: "the output of: srun -N16 --ntasks-per-node=128 osu_alltoall > osu_alltoall_16n_128ppn.out"
    - parameter: shared-memory.readers-at-once
      measure: "the output of: srun -N2 --ntasks-per-node=128 osu_bcast > osu_bcast_2n_128ppn.out"
    - parameter: processor.flop-rate
      measure: the flop-rate probe
    - parameter: hardware.packet-size
    - parameter: hardware.two-way-message-rate
    - parameter: hardware.two-way-bandwidth
    - parameter: software.recv-cost
    - parameter: software.packetization-cost
    - parameter: software.packet-copy-cost
    - parameter: software.system-buffer
    - parameter: collectives.call-cost
  measured:
    - benchmark: imb_pingpong
      nodes: 1
      ranks-per-node: 2
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_allgather
      nodes: 1
      ranks-per-node: 128
      min-size: 1 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "1 B = 0.808, 2 B = 0.786, 4 B = 0.786, 8 B = 0.825, 16 B = 1.07, 32 B = 1.74, 64 B = 3.63, 128 B = 5.14, 256 B = 7.27, 512 B = 8.87, 1 KiB = 7.27, 2 KiB = 3.06, 4 KiB = 5.94, 8 KiB = 13, 16 KiB = 2.77, 32 KiB = 2.02, 64 KiB = 1.96, 128 KiB = 1.93, 256 KiB = 1.92, 512 KiB = 1.88, 1 MiB = 1.81, 2 MiB = 1.39, 4 MiB = 0.936"
    - benchmark: imb_allgather
      nodes: 2
      ranks-per-node: 128
      min-size: 1 B
      max-size: 2 MiB
      library: cray-mpich
      residual: "1 B = 0.777, 2 B = 0.853, 4 B = 0.865, 8 B = 1.01, 16 B = 1.44, 32 B = 2.54, 64 B = 3.54, 128 B = 4.76, 256 B = 5.82, 512 B = 5.79, 1 KiB = 5.79, 2 KiB = 1.69, 4 KiB = 3.24, 8 KiB = 2.18, 16 KiB = 1.9, 32 KiB = 1.9, 64 KiB = 1.93, 128 KiB = 1.93, 256 KiB = 1.92, 512 KiB = 1.87, 1 MiB = 1.86, 2 MiB = 1.42"
    - benchmark: imb_allgather
      nodes: 4
      ranks-per-node: 128
      min-size: 1 B
      max-size: 1 MiB
      library: cray-mpich
      residual: "1 B = 0.78, 2 B = 0.809, 4 B = 0.921, 8 B = 1.17, 16 B = 1.97, 32 B = 2.6, 64 B = 3.92, 128 B = 4.66, 256 B = 4.67, 512 B = 4.67, 1 KiB = 4.32, 2 KiB = 1.94, 4 KiB = 2.16, 8 KiB = 2.16, 16 KiB = 1.89, 32 KiB = 1.89, 64 KiB = 1.95, 128 KiB = 1.95, 256 KiB = 1.93, 512 KiB = 1.88, 1 MiB = 1.85"
    - benchmark: imb_allgather
      nodes: 8
      ranks-per-node: 128
      min-size: 1 B
      max-size: 512 KiB
      library: cray-mpich
      residual: "1 B = 0.795, 2 B = 0.867, 4 B = 1.13, 8 B = 1.62, 16 B = 2.13, 32 B = 3.15, 64 B = 3.52, 128 B = 3.46, 256 B = 3.46, 512 B = 2.91, 1 KiB = 2.25, 2 KiB = 1.14, 4 KiB = 1.14, 8 KiB = 1.83, 16 KiB = 1.9, 32 KiB = 1.91, 64 KiB = 1.97, 128 KiB = 1.97, 256 KiB = 1.94, 512 KiB = 1.89"
    - benchmark: imb_allreduce
      nodes: 1
      ranks-per-node: 128
      min-size: 4 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "4 B = 1.17, 8 B = 1.17, 16 B = 1.48, 32 B = 1.01, 64 B = 1.01, 128 B = 1.01, 256 B = 0.761, 512 B = 0.695, 1 KiB = 0.542, 2 KiB = 0.542, 4 KiB = 1.75, 8 KiB = 2.11, 16 KiB = 2.35, 32 KiB = 2.35, 64 KiB = 1.69, 128 KiB = 1.65, 256 KiB = 1.62, 512 KiB = 1.07, 1 MiB = 1.06, 2 MiB = 0.875, 4 MiB = 0.635"
    - benchmark: imb_allreduce
      nodes: 2
      ranks-per-node: 128
      min-size: 4 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "4 B = 1.17, 8 B = 1.04, 16 B = 1.04, 32 B = 1.01, 64 B = 0.983, 128 B = 0.983, 256 B = 0.727, 512 B = 0.617, 1 KiB = 0.5, 2 KiB = 0.5, 4 KiB = 1.04, 8 KiB = 1.36, 16 KiB = 1.5, 32 KiB = 1.5, 64 KiB = 1.16, 128 KiB = 1.15, 256 KiB = 1.09, 512 KiB = 1.05, 1 MiB = 1.05, 2 MiB = 0.833, 4 MiB = 0.661"
    - benchmark: imb_allreduce
      nodes: 4
      ranks-per-node: 128
      min-size: 4 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "4 B = 0.903, 8 B = 0.903, 16 B = 0.906, 32 B = 0.854, 64 B = 0.867, 128 B = 0.845, 256 B = 0.664, 512 B = 0.558, 1 KiB = 0.464, 2 KiB = 0.464, 4 KiB = 1.1, 8 KiB = 1.2, 16 KiB = 1.34, 32 KiB = 1.34, 64 KiB = 1.02, 128 KiB = 0.998, 256 KiB = 0.998, 512 KiB = 1.02, 1 MiB = 1.02, 2 MiB = 0.832, 4 MiB = 0.673"
    - benchmark: imb_allreduce
      nodes: 8
      ranks-per-node: 128
      min-size: 4 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "4 B = 0.845, 8 B = 0.819, 16 B = 0.803, 32 B = 0.772, 64 B = 0.772, 128 B = 0.765, 256 B = 0.637, 512 B = 0.548, 1 KiB = 0.446, 2 KiB = 0.446, 4 KiB = 0.887, 8 KiB = 1.07, 16 KiB = 1.15, 32 KiB = 1.15, 64 KiB = 0.922, 128 KiB = 0.909, 256 KiB = 0.909, 512 KiB = 0.969, 1 MiB = 0.969, 2 MiB = 0.834, 4 MiB = 0.669"
    - benchmark: imb_alltoall
      nodes: 1
      ranks-per-node: 128
      min-size: 1 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "1 B = 0.994, 2 B = 0.993, 4 B = 0.899, 8 B = 0.84, 16 B = 0.798, 32 B = 0.797, 64 B = 0.797, 128 B = 1.05, 256 B = 1.05, 512 B = 1.05, 1 KiB = 1.71, 2 KiB = 2.08, 4 KiB = 2.93, 8 KiB = 2.93, 16 KiB = 0.611, 32 KiB = 0.891, 64 KiB = 0.95, 128 KiB = 0.95, 256 KiB = 0.946, 512 KiB = 0.936, 1 MiB = 0.936, 2 MiB = 0.939, 4 MiB = 0.945"
    - benchmark: imb_alltoall
      nodes: 2
      ranks-per-node: 128
      min-size: 1 B
      max-size: 2 MiB
      library: cray-mpich
      residual: "1 B = 0.957, 2 B = 0.952, 4 B = 0.926, 8 B = 0.885, 16 B = 0.885, 32 B = 0.898, 64 B = 1.05, 128 B = 1.05, 256 B = 1.03, 512 B = 1, 1 KiB = 0.745, 2 KiB = 0.978, 4 KiB = 0.978, 8 KiB = 0.905, 16 KiB = 0.857, 32 KiB = 0.878, 64 KiB = 0.878, 128 KiB = 0.887, 256 KiB = 0.887, 512 KiB = 0.884, 2 MiB = 0.898"
    - benchmark: imb_alltoall
      nodes: 4
      ranks-per-node: 128
      min-size: 1 B
      max-size: 1 MiB
      library: cray-mpich
      residual: "1 B = 1.1, 2 B = 1.09, 4 B = 1.06, 8 B = 1.02, 16 B = 0.934, 32 B = 0.934, 64 B = 0.945, 128 B = 0.972, 256 B = 1.01, 512 B = 1.01, 1 KiB = 0.735, 4 KiB = 1.05, 16 KiB = 0.898, 64 KiB = 0.91, 256 KiB = 0.935, 1 MiB = 0.938"
    - benchmark: imb_alltoall
      nodes: 8
      ranks-per-node: 128
      min-size: 1 B
      max-size: 512 KiB
      library: cray-mpich
      residual: "1 B = 1.33, 2 B = 1.32, 4 B = 1.27, 8 B = 1.08, 16 B = 0.978, 32 B = 0.933, 64 B = 0.933, 128 B = 0.979, 256 B = 1.03, 512 B = 1.04, 2 KiB = 0.948, 8 KiB = 0.889, 16 KiB = 0.889, 32 KiB = 0.871, 128 KiB = 0.928, 512 KiB = 0.953"
    - benchmark: imb_pingpong
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_sendrecv
      nodes: 1
      ranks-per-node: 128
      min-size: 0 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "0 B = 0.703, 2 B = 0.933, 8 B = 1.16, 32 B = 1.1, 128 B = 1.29, 512 B = 1.25, 2 KiB = 2.51, 16 KiB = 2.64, 32 KiB = 2.64, 64 KiB = 2.58, 128 KiB = 2.58, 256 KiB = 2.61, 512 KiB = 4.8, 1 MiB = 0.921, 2 MiB = 0.206, 4 MiB = 0.909"
    - benchmark: imb_sendrecv
      nodes: 2
      ranks-per-node: 128
      min-size: 0 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "0 B = 0.536, 1 B = 0.565, 2 B = 0.579, 4 B = 0.773, 8 B = 0.892, 16 B = 0.957, 32 B = 0.957, 64 B = 0.946, 128 B = 0.928, 256 B = 0.889, 512 B = 0.889, 1 KiB = 0.953, 2 KiB = 1.91, 4 KiB = 3.54, 8 KiB = 1.46, 16 KiB = 1.39, 32 KiB = 1.12, 64 KiB = 1.09, 128 KiB = 1.05, 256 KiB = 1.05, 512 KiB = 1.57, 1 MiB = 1.1, 2 MiB = 0.216, 4 MiB = 0.934"
    - benchmark: imb_sendrecv
      nodes: 4
      ranks-per-node: 128
      min-size: 0 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "0 B = 0.517, 1 B = 0.588, 2 B = 0.829, 4 B = 0.98, 8 B = 0.98, 16 B = 1.01, 32 B = 1.01, 64 B = 0.987, 128 B = 0.961, 256 B = 0.956, 512 B = 0.961, 1 KiB = 1, 2 KiB = 2.01, 4 KiB = 3.45, 8 KiB = 1.37, 16 KiB = 1.36, 32 KiB = 1.1, 64 KiB = 1.06, 128 KiB = 1.04, 256 KiB = 1.04, 512 KiB = 1.65, 1 MiB = 1.03, 2 MiB = 0.219, 4 MiB = 1.06"
    - benchmark: imb_sendrecv
      nodes: 8
      ranks-per-node: 128
      min-size: 0 B
      max-size: 4 MiB
      library: cray-mpich
      residual: "0 B = 0.534, 1 B = 1.56, 2 B = 0.633, 4 B = 1.01, 8 B = 1.04, 16 B = 1.01, 32 B = 1.04, 64 B = 0.971, 128 B = 1.17, 256 B = 0.971, 512 B = 1.01, 1 KiB = 1.01, 2 KiB = 1.93, 4 KiB = 3.5, 8 KiB = 1.41, 16 KiB = 1.12, 32 KiB = 1.12, 64 KiB = 1.09, 128 KiB = 1.06, 256 KiB = 1.06, 512 KiB = 1.74, 1 MiB = 1.03, 2 MiB = 0.224, 4 MiB = 1.04"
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
