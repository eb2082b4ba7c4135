format: 1
name: roce-25
description: 25 Gb RoCE Ethernet with Open MPI 4.0 and UCX (AlaSKA, 2020)
source: calibrated from the OSU and IMB logs in stackhpc/hpc-tests at f735aa2 (Apache-2.0)
hardware:
  wire-latency: 1.139 us                # fitted, +/-1%
  wire-bandwidth: 3.09 GB/s             # fitted, +/-0.4%
  dma-bandwidth: unlimited              # defaulted, undetermined
  packet-size: 4184 B                   # defaulted, the usual payload
  packet-header: 88 B                   # fitted, +/-4%
  adapter-buffer: 64 KiB                # defaulted, undetermined
  message-rate: 71.07 M/s               # defaulted, typical of other clusters
  two-way-message-rate: 71.07 M/s       # defaulted, typical of other clusters
  two-way-bandwidth: 5.934 GB/s         # fitted, +/-0.3%
  adapters: 1                           # fitted, the best of 3 choices
software:
  send-cost: 120.9 ns                   # fitted, +/-1%
  recv-cost: 88.33 ns                   # fitted, +/-4%
  packetization-cost: 0 us              # defaulted, such costs are in the size ranges
  packet-copy-cost: 0 us                # defaulted, such costs are in the size ranges
  system-buffer: 16 KiB                 # defaulted, the eager limit
  eager-limit: 16 KiB                   # defaulted, undetermined
  size-ranges:
    - from: 0 B
      send-per-byte: 0.1698 ns/B        # fitted, +/-19%
      recv-per-byte: 0.1241 ns/B        # fitted, +/-19%
      latency-per-byte: 1.028 ns/B      # fitted, +/-26%
    - from: 192 B
      send-per-byte: 0.2014 ns/B        # fitted, +/-8%
      recv-per-byte: 0.1472 ns/B        # fitted, +/-8%
      extra-latency: 1.28 us            # fitted, +/-4%
    - from: 768 B
      send-per-byte: 0.1723 ns/B        # fitted, +/-8%
      recv-per-byte: 0.1259 ns/B        # fitted, +/-8%
      extra-latency: 1.151 us           # fitted, +/-9%
      latency-per-byte: 0.368 ns/B      # fitted, +/-14%
    - from: 6 KiB
      send-per-byte: 0.02257 ns/B       # fitted, +/-55%
      recv-per-byte: 0.01649 ns/B       # fitted, +/-55%
      extra-latency: 3.882 us           # fitted, +/-4%
    - from: 16385 B
      extra-send-cost: 179.6 ns         # defaulted, typical of other clusters
      extra-recv-cost: 131.2 ns         # defaulted, typical of other clusters
      extra-latency: 1.764 us           # fitted, +/-17%
      ack-delay: 1.139 us               # defaulted, the wire latency
shared-memory:
  latency: 196.8 ns                     # fitted, +/-30%
  send-cost: 167.4 ns                   # fitted, +/-2%
  recv-cost: 167.4 ns                   # fitted, +/-2%
  bandwidth: 13.96 GB/s                 # fitted, +/-8%
  eager-limit: 8191 B                   # fitted, the best of 4 choices
  readers-at-once: 1.667                # defaulted, typical of other clusters
  peer-cost: 771 ps                     # defaulted, typical of other clusters
  distances:
    - distance: other-socket
      latency: 207.4 ns                 # fitted, +/-34%
      send-cost: 176.5 ns               # fitted, +/-34%
      recv-cost: 176.5 ns               # fitted, +/-34%
      bandwidth: 13.58 GB/s             # fitted, +/-7%
      range-scale: 1.054                # fitted, +/-34%
      range-byte-scale: 5.331           # defaulted, typical of other clusters
  size-ranges:
    - from: 0 B
      send-per-byte: 0.04504 ns/B       # fitted, +/-12%
      recv-per-byte: 0.0846 ns/B        # fitted, +/-12%
    - from: 96 B
      extra-send-cost: 101.1 ns         # fitted, +/-10%
      extra-recv-cost: 101.1 ns         # fitted, +/-10%
      send-per-byte: 0.04504 ns/B       # fitted, +/-12%
      recv-per-byte: 0.0846 ns/B        # fitted, +/-12%
    - from: 1536 B
      send-per-byte: 0.04504 ns/B       # fitted, +/-12%
      recv-per-byte: 0.0846 ns/B        # fitted, +/-12%
    - from: 8 KiB
      send-per-byte: 0.08504 ns/B       # fitted, +/-9%
      recv-per-byte: 0.1597 ns/B        # fitted, +/-9%
    - from: 24 KiB
      extra-send-cost: 1.031 us         # fitted, +/-14%
      extra-recv-cost: 1.031 us         # fitted, +/-14%
      send-per-byte: 0.02085 ns/B       # fitted, +/-17%
      recv-per-byte: 0.03916 ns/B       # fitted, +/-17%
node:
  cores: 32                             # defaulted, undetermined
  sockets: 2                            # defaulted, undetermined
  cache-per-core: 1859000 B             # fitted, +/-27%
  miss-cost: 0.05922 ns/B               # defaulted, typical of other clusters
  domain-bandwidth: 22.83 GB/s          # fitted, +/-10%
processor:
  flop-rate: 1 Gflop/s                  # defaulted, undetermined
  copy-bandwidth: 9.819 GB/s            # defaulted, typical of other clusters
  reduction-cost: 0.964 ns/B            # fitted, +/-32%
  block-cost: 181.2 ns                  # fitted, +/-19%
collectives:
  library: open-mpi-4.0                 # given
  call-cost: 1.651 us                   # fitted, +/-38%
network:
  leaf-nodes: 8                         # defaulted, undetermined
  level-latency: 545.2 ns               # defaulted, typical of other clusters
  level-taper: 1.266                    # defaulted, typical of other clusters
noise:
  stall-interval: 1.44 s                # defaulted, typical of other clusters
  stall-length: 300 us                  # defaulted, typical of other clusters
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
    - parameter: node.cores
      measure: the count from lscpu, passed with --hardware
    - parameter: noise.stall-length
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_allreduce > osu_allreduce_16n_32ppn.out"
    - parameter: noise.stall-interval
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_allreduce > osu_allreduce_16n_32ppn.out"
    - parameter: network.level-latency
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_allreduce > osu_allreduce_16n_32ppn.out"
    - parameter: network.level-taper
      measure: "the output of: srun -N16 --ntasks-per-node=32 osu_alltoall > osu_alltoall_16n_32ppn.out"
    - parameter: shared-memory.readers-at-once
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_bcast > osu_bcast_2n_32ppn.out"
    - parameter: processor.flop-rate
      measure: the flop-rate probe
    - parameter: hardware.packet-size
    - parameter: hardware.message-rate
    - parameter: hardware.two-way-message-rate
    - parameter: software.packetization-cost
    - parameter: software.packet-copy-cost
    - parameter: software.system-buffer
    - parameter: shared-memory.peer-cost
    - parameter: node.miss-cost
    - parameter: processor.copy-bandwidth
  measured:
    - benchmark: imb_biband
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 2
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 4
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.7, 1 B = 0.711, 2 B = 0.674, 4 B = 0.674, 8 B = 0.674, 16 B = 0.675, 32 B = 0.69, 64 B = 0.701, 128 B = 1.32, 256 B = 1.49, 512 B = 1.63, 1 KiB = 1.65, 2 KiB = 1.68, 4 KiB = 1.78, 8 KiB = 1.68, 16 KiB = 0.907, 32 KiB = 0.907, 64 KiB = 1.04, 128 KiB = 1.07, 256 KiB = 1.07, 512 KiB = 1.04, 1 MiB = 1.04, 2 MiB = 1.04, 4 MiB = 0.976"
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 8
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.683, 1 B = 0.669, 2 B = 0.666, 4 B = 0.661, 8 B = 0.661, 16 B = 0.664, 32 B = 0.664, 64 B = 0.687, 128 B = 1.3, 256 B = 1.49, 512 B = 1.49, 1 KiB = 1.53, 2 KiB = 1.61, 4 KiB = 1.7, 8 KiB = 1.61, 16 KiB = 0.868, 32 KiB = 0.837, 64 KiB = 0.837, 128 KiB = 0.842, 256 KiB = 0.941, 512 KiB = 1.03, 1 MiB = 1.03, 2 MiB = 1.03, 4 MiB = 0.541"
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 16
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.986, 1 B = 0.988, 2 B = 0.884, 4 B = 0.87, 8 B = 0.869, 16 B = 0.865, 32 B = 0.716, 64 B = 0.716, 128 B = 1.34, 256 B = 1.54, 512 B = 1.6, 1 KiB = 1.75, 2 KiB = 1.7, 4 KiB = 1.82, 8 KiB = 1.7, 16 KiB = 0.918, 32 KiB = 0.918, 64 KiB = 1.07, 128 KiB = 1.11, 256 KiB = 1.11, 512 KiB = 1.06, 1 MiB = 0.85, 2 MiB = 0.308, 4 MiB = 0.526"
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 32
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.968, 1 B = 0.942, 2 B = 0.952, 4 B = 0.952, 8 B = 0.952, 16 B = 0.94, 32 B = 0.936, 64 B = 0.936, 128 B = 1.24, 256 B = 1.33, 512 B = 1.33, 1 KiB = 1.19, 2 KiB = 0.992, 4 KiB = 0.905, 16 KiB = 0.87, 32 KiB = 0.87, 64 KiB = 0.932, 128 KiB = 0.977, 256 KiB = 1.05, 512 KiB = 1.05, 1 MiB = 1.05, 2 MiB = 0.988, 4 MiB = 0.988"
    - benchmark: imb_biband
      nodes: 2
      ranks-per-node: 32
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 1.02, 1 B = 1.02, 2 B = 1.02, 4 B = 1.02, 8 B = 1.02, 16 B = 1.02, 32 B = 1.02, 64 B = 0.999, 128 B = 0.995, 256 B = 0.985, 512 B = 0.97, 1 KiB = 0.964, 2 KiB = 0.964, 4 KiB = 0.968, 8 KiB = 0.968, 16 KiB = 0.965, 32 KiB = 0.964, 64 KiB = 0.956, 128 KiB = 0.951, 256 KiB = 0.95, 512 KiB = 0.949, 1 MiB = 0.948, 2 MiB = 0.948, 4 MiB = 0.948"
    - benchmark: imb_pingpong
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_uniband
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: osu_allgather
      nodes: 2
      ranks-per-node: 32
      min-size: 1 B
      max-size: 1 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.04, 2 B = 1.05, 4 B = 1.13, 8 B = 1.13, 16 B = 0.987, 32 B = 0.967, 64 B = 0.967, 128 B = 1.13, 256 B = 1.13, 512 B = 1.13, 1 KiB = 1.28, 2 KiB = 1.37, 4 KiB = 1.51, 8 KiB = 2.03, 16 KiB = 2.73, 32 KiB = 3.2, 64 KiB = 3.2, 128 KiB = 2.21, 256 KiB = 2.2, 512 KiB = 2.18, 1 MiB = 2.14"
    - benchmark: osu_allreduce
      nodes: 2
      ranks-per-node: 32
      min-size: 4 B
      max-size: 1 MiB
      library: open-mpi-4.0
      residual: "4 B = 0.976, 8 B = 0.976, 16 B = 1.08, 32 B = 1.12, 64 B = 1.12, 128 B = 1.12, 256 B = 0.988, 512 B = 0.929, 1 KiB = 0.866, 2 KiB = 0.866, 4 KiB = 0.936, 8 KiB = 1.01, 16 KiB = 1.18, 32 KiB = 1.18, 64 KiB = 1.14, 128 KiB = 1.02, 256 KiB = 1.02, 512 KiB = 1.32, 1 MiB = 1.95"
    - benchmark: osu_alltoall
      nodes: 2
      ranks-per-node: 32
      min-size: 1 B
      max-size: 1 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.16, 2 B = 1.13, 4 B = 1.03, 8 B = 0.995, 16 B = 0.934, 32 B = 0.886, 64 B = 0.886, 128 B = 0.922, 256 B = 1.1, 512 B = 1.1, 1 KiB = 0.98, 2 KiB = 0.98, 4 KiB = 0.984, 8 KiB = 1, 16 KiB = 1.03, 32 KiB = 1.03, 64 KiB = 1.03, 128 KiB = 1.03, 256 KiB = 0.957, 512 KiB = 0.957, 1 MiB = 0.958"
    - benchmark: osu_bibw
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
    - benchmark: osu_bw
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
    - benchmark: osu_latency
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 16
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.989, 2 B = 0.989, 4 B = 1, 8 B = 1.01, 16 B = 1.01, 32 B = 1.01, 64 B = 1.01, 128 B = 1, 256 B = 0.992, 512 B = 0.991, 1 KiB = 0.991, 2 KiB = 0.991, 4 KiB = 0.997, 8 KiB = 0.997, 16 KiB = 0.994, 32 KiB = 0.994, 64 KiB = 0.988, 128 KiB = 0.988, 256 KiB = 0.987, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 2
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.02, 2 B = 1.01, 4 B = 1, 8 B = 1, 16 B = 1, 32 B = 1, 64 B = 1.06, 128 B = 1.06, 256 B = 1.05, 512 B = 0.917, 1 KiB = 0.917, 2 KiB = 0.949, 4 KiB = 0.986, 8 KiB = 0.99, 16 KiB = 0.99, 32 KiB = 0.992, 64 KiB = 0.995, 128 KiB = 0.997, 256 KiB = 0.997, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 32
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.03, 2 B = 1.03, 4 B = 1.04, 8 B = 1.04, 16 B = 1.04, 32 B = 1.03, 64 B = 1.01, 128 B = 1.01, 256 B = 0.996, 512 B = 0.996, 1 KiB = 0.992, 2 KiB = 0.992, 4 KiB = 0.998, 8 KiB = 0.998, 16 KiB = 0.994, 32 KiB = 0.994, 64 KiB = 0.988, 128 KiB = 0.988, 256 KiB = 0.987, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 4
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.04, 2 B = 0.981, 4 B = 0.98, 8 B = 0.979, 16 B = 0.956, 32 B = 0.907, 64 B = 0.88, 128 B = 0.88, 256 B = 0.896, 512 B = 0.94, 1 KiB = 0.969, 2 KiB = 0.979, 4 KiB = 0.994, 8 KiB = 0.994, 16 KiB = 0.993, 32 KiB = 0.993, 64 KiB = 0.996, 128 KiB = 0.996, 256 KiB = 0.987, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 8
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.877, 2 B = 0.897, 4 B = 0.916, 8 B = 0.917, 16 B = 0.917, 32 B = 0.929, 64 B = 0.945, 128 B = 0.967, 256 B = 0.968, 512 B = 0.981, 1 KiB = 0.984, 2 KiB = 0.987, 4 KiB = 0.997, 8 KiB = 0.997, 16 KiB = 0.994, 32 KiB = 0.994, 64 KiB = 0.994, 128 KiB = 0.988, 256 KiB = 0.987, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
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
