format: 1
name: ethernet-1g
description: 1 Gb Ethernet and TCP between two ARM Juno boards, with Open MPI 1.6 (2016)
source: calibrated from the IMB log in gbrandino/juno_board_testing at 1854f40
hardware:
  wire-latency: 7.791 us                # fitted, +/-47%
  wire-bandwidth: 120 MB/s              # fitted, +/-1%
  dma-bandwidth: unlimited              # defaulted, undetermined
  packet-size: 1512 B                   # defaulted, the usual payload
  packet-header: 64 B                   # defaulted, typical of other clusters
  adapter-buffer: 64 KiB                # defaulted, undetermined
  message-rate: 87.13 k/s               # defaulted, typical of other clusters
  two-way-message-rate: 99.01 k/s       # defaulted, typical of other clusters
  two-way-bandwidth: 154.6 MB/s         # fitted, +/-2%
  adapters: 1                           # defaulted, undetermined
software:
  send-cost: 102.7 us                   # fitted, +/-7%
  recv-cost: 44.94 us                   # fitted, +/-16%
  packetization-cost: 0 us              # defaulted, such costs are in the size ranges
  packet-copy-cost: 0 us                # defaulted, such costs are in the size ranges
  system-buffer: 49151 B                # defaulted, the eager limit
  eager-limit: 49151 B                  # measured, from a step in the latency
  size-ranges:
    - from: 0 B
      send-per-byte: 10.59 ns/B         # fitted, +/-26%
      recv-per-byte: 4.634 ns/B         # fitted, +/-26%
    - from: 1536 B
      send-per-byte: 0.03231 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.01414 ns/B       # defaulted, typical of other clusters
    - from: 6 KiB
      send-per-byte: 0.03231 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.01414 ns/B       # defaulted, typical of other clusters
    - from: 48 KiB
      extra-send-cost: 220.5 us         # fitted, +/-10%
      extra-recv-cost: 96.5 us          # fitted, +/-10%
shared-memory:
  latency: 137 ns                       # defaulted, typical of other clusters
  send-cost: 137.9 ns                   # defaulted, typical of other clusters
  recv-cost: 137.9 ns                   # defaulted, typical of other clusters
  bandwidth: 8.856 GB/s                 # defaulted, typical of other clusters
  eager-limit: 8191 B                   # defaulted, undetermined
  readers-at-once: 1.667                # defaulted, typical of other clusters
  peer-cost: 3.07 ns                    # defaulted, typical of other clusters
  distances:
    - distance: other-socket
      latency: 314.8 ns                 # defaulted, typical of other clusters
      send-cost: 316.7 ns               # defaulted, typical of other clusters
      recv-cost: 316.7 ns               # defaulted, typical of other clusters
      bandwidth: 6.586 GB/s             # defaulted, typical of other clusters
      range-scale: 2.297                # defaulted, typical of other clusters
      range-byte-scale: 2.914           # defaulted, typical of other clusters
  size-ranges:
    - from: 0 B
      send-per-byte: 0.05841 ns/B       # defaulted, typical of other clusters
      recv-per-byte: 0.1191 ns/B        # defaulted, typical of other clusters
    - from: 8 KiB
      extra-send-cost: 698.9 ns         # defaulted, typical of other clusters
      extra-recv-cost: 698.9 ns         # defaulted, typical of other clusters
node:
  cores: 32                             # defaulted, undetermined
  sockets: 2                            # defaulted, undetermined
  cache-per-core: 1495000 B             # defaulted, typical of other clusters
  miss-cost: 0.08444 ns/B               # defaulted, typical of other clusters
  domain-bandwidth: 17.22 GB/s          # defaulted, typical of other clusters
processor:
  flop-rate: 1 Gflop/s                  # defaulted, undetermined
  copy-bandwidth: 9.305 GB/s            # defaulted, typical of other clusters
  reduction-cost: 0.2907 ns/B           # defaulted, typical of other clusters
  block-cost: 88.08 ns                  # defaulted, typical of other clusters
collectives:
  library: open-mpi-4.0                 # given
  call-cost: 292.6 ns                   # defaulted, typical of other clusters
network:
  leaf-nodes: 8                         # defaulted, undetermined
  level-latency: 1.422 us               # defaulted, typical of other clusters
  level-taper: 1.208                    # defaulted, typical of other clusters
noise:
  stall-interval: 1.746 s               # defaulted, typical of other clusters
  stall-length: 1.5 ms                  # defaulted, typical of other clusters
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
    - parameter: processor.copy-bandwidth
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_alltoall > osu_alltoall_2n_32ppn.out"
    - parameter: processor.reduction-cost
      measure: "the output of: srun -N2 --ntasks-per-node=32 osu_allreduce > osu_allreduce_2n_32ppn.out"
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
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_exchange
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 4 MiB
    - benchmark: imb_allreduce
      nodes: 2
      ranks-per-node: 1
      min-size: 4 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "4 B = 1.84, 8 B = 1.84, 16 B = 1.84, 32 B = 1.84, 64 B = 1.86, 128 B = 1.87, 256 B = 1.87, 512 B = 1.9, 1 KiB = 1.9, 2 KiB = 1.7, 4 KiB = 1.01, 8 KiB = 0.974, 16 KiB = 0.959, 32 KiB = 0.876, 64 KiB = 0.876, 128 KiB = 1.22, 256 KiB = 1.26, 512 KiB = 1.22, 1 MiB = 1.08, 2 MiB = 1.06, 4 MiB = 1.05"
    - benchmark: imb_reduce
      nodes: 2
      ranks-per-node: 1
      min-size: 4 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "4 B = 0.976, 8 B = 0.982, 16 B = 0.983, 32 B = 0.983, 64 B = 0.985, 128 B = 0.988, 256 B = 0.995, 512 B = 1.01, 1 KiB = 1.01, 2 KiB = 0.858, 4 KiB = 0.858, 8 KiB = 1.07, 16 KiB = 1.21, 32 KiB = 1.21, 64 KiB = 1.17, 128 KiB = 1.17, 256 KiB = 1.19, 512 KiB = 1.21, 1 MiB = 1.21, 2 MiB = 1.2, 4 MiB = 1.2"
    - benchmark: imb_reduce_scatter_2018
      nodes: 2
      ranks-per-node: 1
      min-size: 4 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "4 B = 0.0654, 8 B = 1.85, 16 B = 1.85, 32 B = 1.85, 64 B = 1.86, 128 B = 1.88, 256 B = 1.89, 512 B = 1.89, 1 KiB = 1.92, 2 KiB = 1.92, 4 KiB = 1.7, 8 KiB = 0.929, 16 KiB = 0.929, 32 KiB = 0.941, 64 KiB = 0.963, 128 KiB = 1.19, 256 KiB = 1.27, 512 KiB = 1.27, 1 MiB = 1.25, 2 MiB = 1.23, 4 MiB = 1.22"
    - benchmark: imb_allgather
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.83, 2 B = 1.83, 4 B = 1.83, 8 B = 1.83, 16 B = 1.83, 32 B = 1.84, 64 B = 1.85, 128 B = 1.85, 256 B = 1.85, 512 B = 1.86, 1 KiB = 1.71, 2 KiB = 1.71, 4 KiB = 1.53, 8 KiB = 0.976, 16 KiB = 0.811, 32 KiB = 0.811, 64 KiB = 1.18, 128 KiB = 1.22, 256 KiB = 1.22, 512 KiB = 1.27, 1 MiB = 1.24, 2 MiB = 1.24, 4 MiB = 0.943"
    - benchmark: imb_allgatherv
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.82, 2 B = 1.82, 4 B = 1.83, 8 B = 1.83, 16 B = 1.83, 32 B = 1.84, 64 B = 1.85, 128 B = 1.85, 256 B = 1.86, 512 B = 1.86, 1 KiB = 1.56, 2 KiB = 1.53, 4 KiB = 1.53, 8 KiB = 0.977, 16 KiB = 0.813, 32 KiB = 0.813, 64 KiB = 1.18, 128 KiB = 1.22, 256 KiB = 1.28, 512 KiB = 1.28, 1 MiB = 1.28, 2 MiB = 1.27, 4 MiB = 0.93"
    - benchmark: imb_gather
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.98, 2 B = 0.98, 4 B = 0.979, 8 B = 0.979, 16 B = 0.98, 32 B = 0.98, 64 B = 0.984, 128 B = 0.987, 256 B = 0.988, 512 B = 0.997, 1 KiB = 0.997, 2 KiB = 0.859, 4 KiB = 0.859, 8 KiB = 1.11, 16 KiB = 1.11, 32 KiB = 0.878, 64 KiB = 0.878, 128 KiB = 0.968, 256 KiB = 0.993, 512 KiB = 1.01, 1 MiB = 1.01, 2 MiB = 1.04, 4 MiB = 1.04"
    - benchmark: imb_gatherv
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.979, 2 B = 0.979, 4 B = 0.979, 8 B = 0.979, 16 B = 0.979, 32 B = 0.979, 64 B = 0.983, 128 B = 0.984, 256 B = 0.986, 512 B = 0.996, 1 KiB = 0.996, 2 KiB = 0.859, 4 KiB = 0.859, 8 KiB = 1, 16 KiB = 1.02, 32 KiB = 1.02, 64 KiB = 0.981, 128 KiB = 0.981, 256 KiB = 1.02, 512 KiB = 1.03, 1 MiB = 1.03, 2 MiB = 1.03, 4 MiB = 1.03"
    - benchmark: imb_scatter
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.978, 2 B = 0.978, 4 B = 0.979, 8 B = 0.978, 16 B = 0.978, 32 B = 0.978, 64 B = 0.982, 128 B = 0.984, 256 B = 0.986, 512 B = 0.996, 1 KiB = 0.996, 2 KiB = 0.858, 4 KiB = 0.858, 8 KiB = 0.999, 16 KiB = 1.02, 32 KiB = 1.02, 64 KiB = 0.976, 128 KiB = 0.976, 256 KiB = 1.02, 512 KiB = 1.02, 1 MiB = 1.02, 2 MiB = 1.02, 4 MiB = 1.02"
    - benchmark: imb_scatterv
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.978, 2 B = 0.978, 4 B = 0.978, 8 B = 0.978, 16 B = 0.979, 32 B = 0.979, 64 B = 0.983, 128 B = 0.984, 256 B = 0.985, 512 B = 0.995, 1 KiB = 0.995, 2 KiB = 0.858, 4 KiB = 0.858, 8 KiB = 0.997, 16 KiB = 1.01, 32 KiB = 1.01, 64 KiB = 0.977, 128 KiB = 0.977, 256 KiB = 1.02, 512 KiB = 1.02, 1 MiB = 1.02, 2 MiB = 1.02, 4 MiB = 1.02"
    - benchmark: imb_alltoall
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.83, 2 B = 1.83, 4 B = 1.83, 8 B = 1.83, 16 B = 1.83, 32 B = 1.84, 64 B = 1.85, 128 B = 1.86, 256 B = 1.86, 512 B = 1.88, 1 KiB = 1.88, 2 KiB = 1.71, 4 KiB = 1.45, 8 KiB = 0.975, 16 KiB = 0.811, 32 KiB = 0.811, 64 KiB = 1.18, 128 KiB = 1.23, 256 KiB = 1.25, 512 KiB = 1.27, 1 MiB = 1.25, 2 MiB = 1.19, 4 MiB = 0.938"
    - benchmark: imb_alltoallv
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 1.83, 2 B = 1.83, 4 B = 1.83, 8 B = 1.83, 16 B = 1.83, 32 B = 1.84, 64 B = 1.85, 128 B = 1.86, 256 B = 1.86, 512 B = 1.88, 1 KiB = 1.88, 2 KiB = 1.71, 4 KiB = 1.24, 8 KiB = 0.979, 16 KiB = 0.823, 32 KiB = 0.823, 64 KiB = 1.19, 128 KiB = 1.25, 256 KiB = 1.25, 512 KiB = 1.01, 1 MiB = 0.988, 2 MiB = 0.983, 4 MiB = 0.969"
    - benchmark: imb_bcast
      nodes: 2
      ranks-per-node: 1
      min-size: 1 B
      max-size: 4 MiB
      library: open-mpi-4.0
      residual: "1 B = 0.993, 2 B = 0.993, 4 B = 0.993, 8 B = 0.993, 16 B = 0.993, 32 B = 0.993, 64 B = 0.998, 128 B = 0.999, 256 B = 1, 512 B = 1.01, 1 KiB = 1.02, 2 KiB = 4.04, 4 KiB = 0.504, 8 KiB = 0.38, 16 KiB = 0.353, 32 KiB = 0.23, 64 KiB = 0.205, 128 KiB = 0.195, 256 KiB = 0.205, 512 KiB = 1.08, 1 MiB = 1.1, 2 MiB = 1.11, 4 MiB = 1.11"
    - benchmark: imb_barrier
      nodes: 2
      ranks-per-node: 1
      min-size: 0 B
      max-size: 0 B
      library: open-mpi-4.0
      residual: "0 B = 1.82"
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
