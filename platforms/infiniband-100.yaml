format: 1
name: infiniband-100
description: 100 Gb InfiniBand with Open MPI 3.1 and UCX (Cambridge CSD3, 2020)
source: calibrated from the OSU and IMB logs in stackhpc/hpc-tests at f735aa2 (Apache-2.0)
hardware:
  wire-latency: 775.5 ns                # fitted, +/-1%
  wire-bandwidth: 12.39 GB/s            # fitted, +/-0.5%
  dma-bandwidth: unlimited              # defaulted, undetermined
  packet-size: 4166 B                   # defaulted, the usual payload
  packet-header: 70 B                   # fitted, +/-34%
  adapter-buffer: 64 KiB                # defaulted, undetermined
  message-rate: 63.15 M/s               # fitted, +/-5%
  two-way-message-rate: 63.15 M/s       # defaulted, typical of other clusters
  two-way-bandwidth: unlimited          # fitted, +/-5%
  adapters: 1                           # fitted, the best of 3 choices
software:
  send-cost: 117.8 ns                   # fitted, +/-0.9%
  recv-cost: 82.39 ns                   # fitted, +/-3%
  packetization-cost: 0 us              # defaulted, such costs are in the size ranges
  packet-copy-cost: 0 us                # defaulted, such costs are in the size ranges
  system-buffer: 16 KiB                 # defaulted, the eager limit
  eager-limit: 16 KiB                   # defaulted, undetermined
  size-ranges:
    - from: 0 B
      send-per-byte: 0.04639 ns/B       # fitted, +/-4%
      recv-per-byte: 0.03244 ns/B       # fitted, +/-4%
      latency-per-byte: 0.961 ns/B      # fitted, +/-56%
    - from: 48 B
      extra-send-cost: 9.048 ns         # fitted, +/-24%
      extra-recv-cost: 6.328 ns         # fitted, +/-24%
      send-per-byte: 0.04639 ns/B       # fitted, +/-4%
      recv-per-byte: 0.03244 ns/B       # fitted, +/-4%
      extra-latency: 106.3 ns           # fitted, +/-15%
    - from: 192 B
      extra-send-cost: 7.485 ns         # fitted, +/-56%
      extra-recv-cost: 5.235 ns         # fitted, +/-56%
      send-per-byte: 0.05675 ns/B       # fitted, +/-4%
      recv-per-byte: 0.03969 ns/B       # fitted, +/-4%
      extra-latency: 271.3 ns           # fitted, +/-12%
      latency-per-byte: 0.1592 ns/B     # fitted, +/-30%
    - from: 1536 B
      send-per-byte: 0.06939 ns/B       # fitted, +/-4%
      recv-per-byte: 0.04853 ns/B       # fitted, +/-4%
      extra-latency: 446.3 ns           # fitted, +/-18%
      latency-per-byte: 0.1974 ns/B     # fitted, +/-14%
    - from: 6 KiB
      send-per-byte: 0.04639 ns/B       # fitted, +/-4%
      recv-per-byte: 0.03244 ns/B       # fitted, +/-4%
      extra-latency: 1.37 us            # fitted, +/-11%
      latency-per-byte: 0.113 ns/B      # fitted, +/-11%
    - from: 16385 B
      extra-send-cost: 131.4 ns         # defaulted, typical of other clusters
      extra-recv-cost: 91.88 ns         # defaulted, typical of other clusters
      extra-latency: 2.418 us           # fitted, +/-9%
      latency-per-byte: 0.01066 ns/B    # fitted, +/-26%
      ack-delay: 775.5 ns               # defaulted, the wire latency
    - from: 192 KiB
      extra-send-cost: 131.4 ns         # defaulted, typical of other clusters
      extra-recv-cost: 91.88 ns         # defaulted, typical of other clusters
      extra-latency: 3.279 us           # fitted, +/-12%
      ack-delay: 775.5 ns               # defaulted, the wire latency
shared-memory:
  latency: 127.4 ns                     # fitted, +/-26%
  send-cost: 113.1 ns                   # fitted, +/-2%
  recv-cost: 113.1 ns                   # fitted, +/-2%
  bandwidth: 12.72 GB/s                 # fitted, +/-2%
  eager-limit: 8191 B                   # fitted, the best of 4 choices
  readers-at-once: 1.667                # defaulted, typical of other clusters
  peer-cost: 373 ps                     # defaulted, typical of other clusters
  distances:
    - distance: other-socket
      latency: 275.4 ns                 # fitted, +/-12%
      send-cost: 244.5 ns               # fitted, +/-12%
      recv-cost: 244.5 ns               # fitted, +/-12%
      bandwidth: 836 MB/s               # fitted, +/-7%
      range-scale: 2.162                # fitted, +/-12%
      range-byte-scale: 1.651           # defaulted, typical of other clusters
  size-ranges:
    - from: 0 B
      send-per-byte: 0.01459 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.04562 ns/B       # defaulted, typical of other clusters
    - from: 96 B
      extra-send-cost: 108.1 ns         # fitted, +/-24%
      extra-recv-cost: 108.1 ns         # fitted, +/-24%
      send-per-byte: 0.4196 ns/B        # fitted, +/-17%
      recv-per-byte: 1.312 ns/B         # fitted, +/-17%
    - from: 768 B
      extra-send-cost: 230.6 ns         # fitted, +/-35%
      extra-recv-cost: 230.6 ns         # fitted, +/-35%
      send-per-byte: 0.1063 ns/B        # fitted, +/-34%
      recv-per-byte: 0.3324 ns/B        # fitted, +/-34%
    - from: 3 KiB
      extra-send-cost: 855.3 ns         # fitted, +/-9%
      extra-recv-cost: 855.3 ns         # fitted, +/-9%
      send-per-byte: 0.01459 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.04562 ns/B       # defaulted, typical of other clusters
    - from: 8 KiB
      extra-send-cost: 855.3 ns         # fitted, +/-9%
      extra-recv-cost: 855.3 ns         # fitted, +/-9%
    - from: 24 KiB
      extra-send-cost: 433.1 ns         # fitted, +/-22%
      extra-recv-cost: 433.1 ns         # fitted, +/-22%
node:
  cores: 56                             # defaulted, undetermined
  sockets: 2                            # defaulted, undetermined
  cache-per-core: 1051000 B             # fitted, +/-27%
  miss-cost: 0.08268 ns/B               # defaulted, typical of other clusters
  domain-bandwidth: 23.14 GB/s          # fitted, +/-8%
processor:
  flop-rate: 1 Gflop/s                  # defaulted, undetermined
  copy-bandwidth: 11.82 GB/s            # defaulted, typical of other clusters
  reduction-cost: 0.09924 ns/B          # defaulted, typical of other clusters
  block-cost: 84.86 ns                  # fitted, +/-23%
collectives:
  library: open-mpi-4.0                 # given
  call-cost: 1.606 us                   # fitted, +/-31%
network:
  leaf-nodes: 8                         # defaulted, undetermined
  level-latency: 354.9 ns               # defaulted, typical of other clusters
  level-taper: 1.266                    # defaulted, typical of other clusters
noise:
  stall-interval: 2.519 s               # defaulted, typical of other clusters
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
      measure: "the output of: srun -N16 --ntasks-per-node=56 osu_allreduce > osu_allreduce_16n_56ppn.out"
    - parameter: noise.stall-interval
      measure: "the output of: srun -N16 --ntasks-per-node=56 osu_allreduce > osu_allreduce_16n_56ppn.out"
    - parameter: network.level-latency
      measure: "the output of: srun -N16 --ntasks-per-node=56 osu_allreduce > osu_allreduce_16n_56ppn.out"
    - parameter: network.level-taper
      measure: "the output of: srun -N16 --ntasks-per-node=56 osu_alltoall > osu_alltoall_16n_56ppn.out"
    - parameter: shared-memory.readers-at-once
      measure: "the output of: srun -N2 --ntasks-per-node=56 osu_bcast > osu_bcast_2n_56ppn.out"
    - parameter: processor.flop-rate
      measure: the flop-rate probe
    - parameter: hardware.packet-size
    - parameter: hardware.two-way-message-rate
    - parameter: software.packetization-cost
    - parameter: software.packet-copy-cost
    - parameter: software.system-buffer
    - parameter: shared-memory.peer-cost
    - parameter: node.miss-cost
    - parameter: processor.copy-bandwidth
    - parameter: processor.reduction-cost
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
      residual: "0 B = 0.793, 1 B = 0.767, 2 B = 0.772, 4 B = 0.792, 8 B = 0.792, 16 B = 0.79, 32 B = 0.775, 64 B = 0.762, 128 B = 0.484, 256 B = 0.415, 512 B = 0.3, 1 KiB = 0.349, 2 KiB = 0.349, 4 KiB = 0.349, 8 KiB = 0.597, 16 KiB = 1.02, 32 KiB = 1.72, 64 KiB = 1.86, 128 KiB = 1.94, 256 KiB = 1.94, 512 KiB = 1.94, 1 MiB = 1.95, 2 MiB = 1.95, 4 MiB = 1.57"
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 8
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.766, 1 B = 0.784, 2 B = 0.786, 4 B = 0.786, 8 B = 0.782, 16 B = 0.782, 32 B = 0.781, 64 B = 0.761, 128 B = 0.479, 256 B = 0.416, 512 B = 0.295, 1 KiB = 0.346, 2 KiB = 0.346, 4 KiB = 0.346, 8 KiB = 0.587, 16 KiB = 1.93, 32 KiB = 3.35, 64 KiB = 3.71, 128 KiB = 3.9, 256 KiB = 3.94, 512 KiB = 3.97, 1 MiB = 3.97, 2 MiB = 3.21, 4 MiB = 1.14"
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 16
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.787, 1 B = 0.796, 2 B = 0.796, 4 B = 0.793, 8 B = 0.8, 16 B = 0.795, 32 B = 0.795, 64 B = 0.773, 128 B = 0.481, 256 B = 0.414, 512 B = 0.297, 1 KiB = 0.345, 2 KiB = 0.345, 4 KiB = 0.345, 8 KiB = 0.596, 16 KiB = 3.87, 32 KiB = 6.69, 64 KiB = 7.36, 128 KiB = 7.68, 256 KiB = 7.87, 512 KiB = 7.87, 1 MiB = 3.99, 2 MiB = 1.14, 4 MiB = 0.965"
    - benchmark: imb_biband
      nodes: 1
      ranks-per-node: 32
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.374, 1 B = 0.373, 2 B = 0.365, 4 B = 0.365, 8 B = 0.358, 16 B = 0.349, 32 B = 0.336, 64 B = 0.291, 128 B = 0.202, 256 B = 0.168, 512 B = 0.119, 1 KiB = 0.115, 2 KiB = 0.0867, 4 KiB = 0.0867, 8 KiB = 0.111, 16 KiB = 1.09, 32 KiB = 1.14, 64 KiB = 1.14, 128 KiB = 1.09, 256 KiB = 1.06, 512 KiB = 1.05, 1 MiB = 0.99, 2 MiB = 0.976, 4 MiB = 0.976"
    - benchmark: imb_biband
      nodes: 2
      ranks-per-node: 32
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 1.06, 1 B = 1.05, 2 B = 1.04, 4 B = 1.03, 8 B = 0.999, 16 B = 0.974, 32 B = 0.9, 64 B = 0.811, 128 B = 0.362, 256 B = 0.281, 512 B = 0.182, 1 KiB = 0.182, 2 KiB = 0.185, 4 KiB = 0.193, 8 KiB = 0.391, 16 KiB = 2.25, 32 KiB = 2.36, 64 KiB = 2.36, 128 KiB = 2.3, 256 KiB = 2.28, 512 KiB = 2.25, 1 MiB = 2.14, 2 MiB = 2.11, 4 MiB = 2.11"
    - benchmark: imb_biband
      nodes: 2
      ranks-per-node: 56
      min-size: 0 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "0 B = 0.634, 1 B = 0.628, 2 B = 0.628, 4 B = 0.631, 8 B = 0.634, 16 B = 0.641, 32 B = 0.662, 64 B = 1.2, 128 B = 1.57, 256 B = 1.57, 512 B = 1.48, 1 KiB = 1.29, 2 KiB = 1.09, 4 KiB = 1.07, 8 KiB = 1.03, 16 KiB = 1.02, 32 KiB = 1.01, 64 KiB = 1, 128 KiB = 0.999, 256 KiB = 0.997, 512 KiB = 0.997, 1 MiB = 0.997, 2 MiB = 0.997, 4 MiB = 0.995"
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
      residual: "1 B = 1.06, 2 B = 1.06, 4 B = 1.09, 8 B = 1.09, 16 B = 1.05, 32 B = 1.04, 64 B = 1.05, 128 B = 1.05, 256 B = 1.05, 512 B = 0.968, 1 KiB = 0.558, 2 KiB = 0.558, 4 KiB = 0.572, 8 KiB = 0.63, 16 KiB = 0.63, 32 KiB = 0.638, 64 KiB = 0.649, 128 KiB = 1.23, 256 KiB = 1.23, 512 KiB = 1.21, 1 MiB = 1.21"
    - benchmark: osu_allreduce
      nodes: 2
      ranks-per-node: 32
      min-size: 4 B
      max-size: 1 MiB
      library: open-mpi-4.0
      residual: "4 B = 1.06, 8 B = 1.05, 16 B = 1.05, 32 B = 1.24, 64 B = 1.24, 128 B = 0.984, 256 B = 0.862, 512 B = 0.854, 1 KiB = 0.719, 2 KiB = 0.719, 4 KiB = 0.719, 8 KiB = 0.707, 16 KiB = 0.564, 32 KiB = 0.532, 64 KiB = 0.423, 128 KiB = 0.409, 256 KiB = 0.409, 512 KiB = 0.384, 1 MiB = 0.358"
    - benchmark: osu_alltoall
      nodes: 2
      ranks-per-node: 32
      min-size: 1 B
      max-size: 1 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.18, 2 B = 1.16, 4 B = 1.05, 8 B = 0.986, 16 B = 0.913, 32 B = 0.887, 64 B = 0.772, 128 B = 0.772, 256 B = 1.04, 512 B = 1.19, 1 KiB = 1.17, 2 KiB = 1.17, 4 KiB = 0.921, 8 KiB = 0.921, 16 KiB = 0.932, 32 KiB = 0.975, 64 KiB = 0.975, 128 KiB = 0.986, 256 KiB = 1.23, 512 KiB = 1.24, 1 MiB = 1.27"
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
      residual: "1 B = 0.571, 2 B = 0.576, 4 B = 0.576, 8 B = 0.576, 16 B = 0.576, 32 B = 0.803, 64 B = 0.825, 128 B = 1.07, 256 B = 1.07, 512 B = 1.04, 1 KiB = 0.977, 2 KiB = 0.977, 4 KiB = 0.993, 8 KiB = 0.997, 16 KiB = 0.993, 32 KiB = 0.992, 64 KiB = 0.989, 128 KiB = 0.987, 256 KiB = 0.987, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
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
      residual: "1 B = 1.23, 2 B = 1.22, 4 B = 1.21, 8 B = 1.21, 16 B = 1.21, 32 B = 1.28, 64 B = 1.33, 128 B = 1.41, 256 B = 1.41, 512 B = 1.43, 1 KiB = 1.41, 2 KiB = 1.16, 4 KiB = 1.01, 8 KiB = 0.988, 16 KiB = 0.972, 32 KiB = 0.972, 64 KiB = 0.982, 128 KiB = 0.984, 256 KiB = 0.984, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.986, 4 MiB = 0.986"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 32
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.762, 2 B = 0.776, 4 B = 0.776, 8 B = 0.768, 16 B = 0.765, 32 B = 0.765, 64 B = 2.16, 128 B = 2.16, 256 B = 1.69, 512 B = 1.34, 1 KiB = 1.15, 2 KiB = 1.04, 4 KiB = 1.04, 8 KiB = 1.02, 16 KiB = 1.02, 32 KiB = 0.997, 64 KiB = 0.997, 128 KiB = 0.998, 256 KiB = 0.998, 512 KiB = 0.996, 1 MiB = 0.996, 2 MiB = 0.997, 4 MiB = 0.997"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 4
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.15, 2 B = 1.03, 4 B = 1.02, 8 B = 1.02, 16 B = 1.02, 32 B = 1.01, 64 B = 1.02, 128 B = 1.03, 256 B = 1.09, 512 B = 1.09, 1 KiB = 0.934, 2 KiB = 0.934, 4 KiB = 0.978, 8 KiB = 0.983, 16 KiB = 0.983, 32 KiB = 0.984, 64 KiB = 0.984, 128 KiB = 0.985, 256 KiB = 0.989, 512 KiB = 0.989, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
    - benchmark: osu_mbw_mr
      nodes: 2
      ranks-per-node: 8
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.03, 2 B = 1, 4 B = 1, 8 B = 0.989, 16 B = 1.01, 32 B = 1.02, 64 B = 1.05, 128 B = 1.09, 256 B = 1.09, 512 B = 0.98, 1 KiB = 0.965, 2 KiB = 0.965, 4 KiB = 0.99, 8 KiB = 0.99, 16 KiB = 0.989, 32 KiB = 0.986, 64 KiB = 0.986, 128 KiB = 0.986, 256 KiB = 0.987, 512 KiB = 0.987, 1 MiB = 0.987, 2 MiB = 0.987, 4 MiB = 0.987"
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
