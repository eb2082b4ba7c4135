format: 1
name: efa
description: AWS Elastic Fabric Adapter on hpc6a.48xlarge, with Open MPI (2024)
source: calibrated from the OSU logs in converged-computing/performance-study at 6f3df68 (MIT)
hardware:
  wire-latency: 14.99 us                # fitted, +/-1%
  wire-bandwidth: 12.36 GB/s            # fitted, +/-1%
  dma-bandwidth: unlimited              # defaulted, undetermined
  packet-size: 1512 B                   # defaulted, the usual payload
  packet-header: 64 B                   # defaulted, typical of other clusters
  adapter-buffer: 64 KiB                # defaulted, undetermined
  message-rate: 19.15 M/s               # defaulted, typical of other clusters
  two-way-message-rate: 24.48 M/s       # defaulted, typical of other clusters
  two-way-bandwidth: 15.54 GB/s         # fitted, +/-12%
  adapters: 1                           # defaulted, undetermined
software:
  send-cost: 641 ns                     # fitted, +/-2%
  recv-cost: 379.1 ns                   # defaulted, typical of other clusters
  packetization-cost: 0 us              # defaulted, such costs are in the size ranges
  packet-copy-cost: 0 us                # defaulted, such costs are in the size ranges
  system-buffer: 98303 B                # defaulted, the eager limit
  eager-limit: 98303 B                  # measured, from a step in the latency
  size-ranges:
    - from: 0 B
      send-per-byte: 0.02391 ns/B       # fitted, +/-34%
      recv-per-byte: 0.01414 ns/B       # fitted, +/-34%
      latency-per-byte: 0.3486 ns/B     # fitted, +/-24%
    - from: 6 KiB
      send-per-byte: 0.05481 ns/B       # fitted, +/-28%
      recv-per-byte: 0.03242 ns/B       # fitted, +/-28%
      extra-latency: 3.416 us           # fitted, +/-7%
    - from: 96 KiB
      extra-send-cost: 783.8 ns         # defaulted, typical of other clusters
      extra-recv-cost: 463.6 ns         # defaulted, typical of other clusters
      extra-latency: 10.08 us           # fitted, +/-15%
    - from: 384 KiB
      extra-send-cost: 783.8 ns         # defaulted, typical of other clusters
      extra-recv-cost: 463.6 ns         # defaulted, typical of other clusters
      latency-per-byte: 0.1135 ns/B     # fitted, +/-5%
    - from: 1536 KiB
      extra-send-cost: 783.8 ns         # defaulted, typical of other clusters
      extra-recv-cost: 463.6 ns         # defaulted, typical of other clusters
      latency-per-byte: 0.129 ns/B      # fitted, +/-3%
shared-memory:
  latency: 97.82 ns                     # defaulted, typical of other clusters
  send-cost: 92.15 ns                   # defaulted, typical of other clusters
  recv-cost: 92.15 ns                   # defaulted, typical of other clusters
  bandwidth: 7.599 GB/s                 # defaulted, typical of other clusters
  eager-limit: 8191 B                   # defaulted, undetermined
  readers-at-once: 1.667                # defaulted, typical of other clusters
  peer-cost: 1.008 ns                   # defaulted, typical of other clusters
  distances:
    - distance: other-socket
      latency: 215.6 ns                 # defaulted, typical of other clusters
      send-cost: 203.2 ns               # defaulted, typical of other clusters
      recv-cost: 203.2 ns               # defaulted, typical of other clusters
      bandwidth: 5.634 GB/s             # defaulted, typical of other clusters
      range-scale: 2.205                # defaulted, typical of other clusters
      range-byte-scale: 2.932           # defaulted, typical of other clusters
  size-ranges:
    - from: 0 B
      send-per-byte: 0.07586 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.1522 ns/B        # defaulted, typical of other clusters
    - from: 8 KiB
      extra-send-cost: 486.3 ns         # defaulted, typical of other clusters
      extra-recv-cost: 486.3 ns         # defaulted, typical of other clusters
node:
  cores: 96                             # defaulted, undetermined
  sockets: 2                            # defaulted, undetermined
  cache-per-core: 1077000 B             # defaulted, typical of other clusters
  miss-cost: 0.08574 ns/B               # defaulted, typical of other clusters
  domain-bandwidth: 27.39 GB/s          # fitted, +/-26%
processor:
  flop-rate: 1 Gflop/s                  # defaulted, undetermined
  copy-bandwidth: 10.31 GB/s            # defaulted, typical of other clusters
  reduction-cost: 0.1018 ns/B           # defaulted, typical of other clusters
  block-cost: 64.65 ns                  # defaulted, typical of other clusters
collectives:
  library: open-mpi                     # given
  call-cost: 106.2 ns                   # defaulted, typical of other clusters
network:
  leaf-nodes: 8                         # defaulted, undetermined
  level-latency: 2.929 us               # defaulted, typical of other clusters
  level-taper: 1.218                    # defaulted, typical of other clusters
noise:
  stall-interval: 14.27 s               # fitted, +/-32%
  stall-length: 1.251 ms                # defaulted, typical of other clusters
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
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_mbw_mr > osu_mbw_mr_2n_96ppn.out"
    - parameter: software.recv-cost
      measure: "the output of: srun -N2 --ntasks-per-node=1 osu_bibw > osu_bibw_2n_1ppn.out"
    - parameter: hardware.message-rate
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_mbw_mr > osu_mbw_mr_2n_96ppn.out"
    - parameter: hardware.two-way-message-rate
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_alltoall > osu_alltoall_2n_96ppn.out"
    - parameter: hardware.adapters
      measure: the count of adapters, passed with --hardware
    - parameter: network.level-taper
      measure: "the output of: srun -N16 --ntasks-per-node=96 osu_alltoall > osu_alltoall_16n_96ppn.out"
    - parameter: shared-memory.latency
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_latency > osu_latency_1n_2ppn.out"
    - parameter: shared-memory.send-cost
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_bw > osu_bw_1n_2ppn.out"
    - parameter: shared-memory.recv-cost
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_bw > osu_bw_1n_2ppn.out"
    - parameter: shared-memory.bandwidth
      measure: "the output of: srun -N1 --ntasks-per-node=2 osu_latency > osu_latency_1n_2ppn.out"
    - parameter: shared-memory.peer-cost
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_alltoall > osu_alltoall_2n_96ppn.out"
    - parameter: shared-memory.readers-at-once
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_bcast > osu_bcast_2n_96ppn.out"
    - parameter: shared-memory.eager-limit
      measure: the late-send probe within one node
    - parameter: node.cache-per-core
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_alltoall > osu_alltoall_2n_96ppn.out"
    - parameter: node.miss-cost
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_alltoall > osu_alltoall_2n_96ppn.out"
    - parameter: processor.copy-bandwidth
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_alltoall > osu_alltoall_2n_96ppn.out"
    - parameter: processor.block-cost
      measure: "the output of: srun -N2 --ntasks-per-node=96 osu_alltoall > osu_alltoall_2n_96ppn.out"
    - parameter: processor.flop-rate
      measure: the flop-rate probe
    - parameter: hardware.packet-size
    - parameter: software.packetization-cost
    - parameter: software.packet-copy-cost
    - parameter: software.system-buffer
    - parameter: processor.reduction-cost
    - parameter: collectives.call-cost
    - parameter: network.level-latency
    - parameter: noise.stall-length
  measured:
    - benchmark: osu_latency
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: osu_bw
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
    - benchmark: osu_allreduce
      nodes: 128
      ranks-per-node: 96
      min-size: 4 B
      max-size: 1 MiB
      library: open-mpi
      residual: "4 B = 1.28, 8 B = 1.11, 16 B = 0.845, 32 B = 0.845, 64 B = 1.43, 128 B = 0.841, 256 B = 0.841, 512 B = 0.841, 1 KiB = 0.979, 2 KiB = 1.38, 4 KiB = 0.942, 8 KiB = 0.687, 16 KiB = 0.687, 32 KiB = 1.81, 64 KiB = 1.81, 128 KiB = 1.81, 256 KiB = 3.59, 512 KiB = 2.33, 1 MiB = 0.898"
    - benchmark: osu_allreduce
      nodes: 32
      ranks-per-node: 96
      min-size: 4 B
      max-size: 1 MiB
      library: open-mpi
      residual: "4 B = 1.32, 8 B = 0.813, 16 B = 0.793, 32 B = 0.793, 64 B = 0.806, 128 B = 0.856, 256 B = 0.886, 512 B = 0.856, 1 KiB = 0.886, 2 KiB = 1.02, 4 KiB = 1.02, 8 KiB = 0.773, 16 KiB = 2.12, 32 KiB = 2.32, 64 KiB = 3.65, 128 KiB = 3.51, 256 KiB = 3.51, 512 KiB = 3.51, 1 MiB = 1.08"
    - benchmark: osu_allreduce
      nodes: 64
      ranks-per-node: 96
      min-size: 4 B
      max-size: 1 MiB
      library: open-mpi
      residual: "4 B = 2.19, 8 B = 1.16, 16 B = 1.51, 32 B = 1.64, 64 B = 1.51, 128 B = 0.979, 256 B = 1.45, 512 B = 1.12, 1 KiB = 1.12, 2 KiB = 1.55, 4 KiB = 0.941, 8 KiB = 0.707, 16 KiB = 0.707, 32 KiB = 2.15, 64 KiB = 2.16, 128 KiB = 2.33, 256 KiB = 2.71, 512 KiB = 2.71, 1 MiB = 0.985"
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
