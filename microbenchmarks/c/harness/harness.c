/* Warms a probe up, shares its time budget among the sizes, and prints its table. Harness.java does the same. */
#define _POSIX_C_SOURCE 200809L
#include "harness.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum {
    WARM_UP_ROUNDS = 1000,
    WARM_UP_BYTES = 8,
    WARM_UP_STREAM = 16,
    MOST_UNTIMED = 100,
    LEAST_SAMPLES = 3,
    MOST_SAMPLES = 500,
    MOST_ROUNDS = 1024,
    MOST_PILOTS = 4,
    MOST_STREAM_BYTES = 64 << 20,
    DELAY_MARGIN_MICROS = 300,
    PAUSE_NANOS = 200000000
};
static const double WARM_UP_SHARE = 0.1, BRIEF_NANOS = 50e3, LONGEST_STREAM_NANOS = 50e6, TRIFLE_NANOS = 50e6;

struct table {
    const struct probe *probe;
    const struct arguments *arguments;
    struct trial trial;
    double timing_nanos; /* what one timing last cost */
};

static double clamp(double value, double least, double most) { return fmax(least, fmin(most, value)); }

static int is_call(const struct table *table) {
    return table->probe->span == CALL || table->probe->span == DELAYED_CALL;
}

static int least_rounds(const struct table *table) { return table->probe->span == STREAM ? 2 : 1; }

static int figure_count(const struct probe *probe) { return probe->paced_senders ? 2 + probe->paced_senders : 1; }

/* One timing's figures, from each rank's time. The first is the table's main one. */
static void find_figures(const struct probe *probe, const double *times, size_t stride, double *figures) {
    int senders = probe->paced_senders;
    figures[0] = 0;
    if (probe->collective) {
        for (int peer = 0; peer <= last; peer++) figures[0] += times[peer * stride] / (last + 1);
        return;
    }
    if (!senders) {
        for (int peer = 0; peer <= last; peer++) figures[0] = fmax(figures[0], times[peer * stride]);
        return;
    }
    figures[1] = times[0];
    for (int i = 0; i < senders; i++) {
        figures[2 + i] = times[(last - i) * stride];
        figures[0] += figures[2 + i] / senders;
    }
    /* Senders are sorted within each round, because chance decides which is served first. */
    sort_doubles(figures + 2, senders);
}

/* So many timings' figures, one timing after another. The caller frees them. */
static double *take(struct table *table, int count) {
    size_t width = (size_t)figure_count(table->probe);
    double start = now_nanos();
    double *times = crew_order(table->probe, table->trial, count);
    table->timing_nanos = fmax(1, (now_nanos() - start) / count);
    double *figures = allocate(count * width, sizeof *figures);
    for (int i = 0; i < count; i++) find_figures(table->probe, times + i, (size_t)count, figures + i * width);
    free(times);
    return figures;
}

/* Takes timings that are not reported, and gives the first. */
static double rehearse(struct table *table, int count) {
    double *figures = take(table, count);
    double first = figures[0];
    free(figures);
    return first;
}

static int warm_up(struct table *table, double limit_nanos) {
    double end = now_nanos() + limit_nanos;
    int given = table->arguments->warm_up, wanted = given ? given : WARM_UP_ROUNDS, done = 0;
    int each = is_call(table) ? 1 : (int)fmin(wanted, WARM_UP_STREAM);
    table->trial = (struct trial){WARM_UP_BYTES, each, 0};
    while (done < wanted && (given || now_nanos() < end)) {
        int count = (int)fmax(1, fmin(fmin(done, wanted - done), MOST_SAMPLES) / each);
        rehearse(table, count);
        done += each * count;
    }
    return done;
}

/* Sizes and counts that the user fixed are always measured, and so are the sizes that latency rules. */
static int affordable(const struct table *table, int size, double deadline) {
    const struct arguments *arguments = table->arguments;
    int brief = table->probe->every_size ? size : table->probe->collective ? 1 << 12 : 1 << 16;
    if (arguments->size_count || arguments->samples || size <= brief || table->trial.bytes < table->probe->smallest) {
        return 1;
    }
    double growth = (double)size / table->trial.bytes;
    double least_nanos = growth * table->timing_nanos / table->trial.rounds;
    least_nanos *= fmax(least_rounds(table), arguments->rounds);
    return (LEAST_SAMPLES + 1) * least_nanos <= fmax(TRIFLE_NANOS, deadline - now_nanos());
}

/* Untimed runs at this size, which settle the rounds and the delay. */
static void pilot(struct table *table, double slice_nanos) {
    struct trial *trial = &table->trial;
    int given = table->arguments->rounds, least = least_rounds(table);
    trial->delay_nanos = 0;
    trial->rounds = is_call(table) ? 1 : given ? given : (int)fmax(least, trial->rounds / 2);
    double round_nanos = rehearse(table, 1);
    if (table->probe->span == DELAYED_CALL) {
        /* The first message of a size may pay for buffers, so more show the transfer's time. */
        double first = table->timing_nanos;
        rehearse(table, (int)clamp(slice_nanos / 10 / first, 1, MOST_UNTIMED));
        double enough = floor(2 * fmin(first, table->timing_nanos) / 1e3) + DELAY_MARGIN_MICROS;
        trial->delay_nanos = 1e3 * (table->arguments->delay_micros ? table->arguments->delay_micros : enough);
        table->timing_nanos += trial->delay_nanos;
    }
    double wanted_nanos = table->probe->span == STREAM ? fmin(slice_nanos / 6, LONGEST_STREAM_NANOS) : BRIEF_NANOS;
    double most = clamp(MOST_STREAM_BYTES / fmax(1, trial->bytes), least, MOST_ROUNDS);
    for (int i = 0; i < MOST_PILOTS && !is_call(table) && !given; i++) {
        int before = trial->rounds;
        trial->rounds = (int)clamp(wanted_nanos / fmax(1, round_nanos), least, most);
        table->timing_nanos *= (double)trial->rounds / before;
        if (trial->rounds <= 2 * before) break;
        round_nanos = rehearse(table, 1);
    }
}

static void print_row(const struct table *table, const double *figures, int samples) {
    size_t width = (size_t)figure_count(table->probe);
    double *micros = allocate((size_t)samples, sizeof *micros);
    for (size_t figure = 0; figure < width; figure++) {
        for (int i = 0; i < samples; i++) micros[i] = figures[i * width + figure] / 1e3;
        struct summary summary = summarise(micros, samples);
        if (figure > 0) {
            printf(" %14.4f", summary.mean);
            continue;
        }
        printf("%10d %6d %7d %7d", table->trial.bytes, table->trial.rounds, summary.kept, summary.dropped);
        printf(" %14.4f %14.4f %14.4f", summary.mean, summary.deviation, summary.median);
        if (table->probe->span == DELAYED_CALL) printf(" %10.0f", table->trial.delay_nanos / 1e3);
    }
    printf("\n");
    fflush(stdout);
    free(micros);
}

static void measure_row(struct table *table, double slice_nanos) {
    double end = now_nanos() + slice_nanos;
    pilot(table, slice_nanos);
    int untimed = (int)fmin(MOST_UNTIMED, slice_nanos / 5 / table->timing_nanos);
    int samples = table->arguments->samples;
    if (!samples) {
        if (untimed > 0) rehearse(table, untimed);
        samples = (int)clamp((end - now_nanos()) / table->timing_nanos, LEAST_SAMPLES, MOST_SAMPLES);
    }
    /* Ranks leave the barrier before a batch at different times, which shows in its first timing if that is short. */
    int lead_in = table->arguments->samples || samples > LEAST_SAMPLES;
    double *figures = take(table, lead_in + samples);
    print_row(table, figures + lead_in * figure_count(table->probe), samples);
    free(figures);
}

static void print_columns(const struct probe *probe) {
    printf("%10s %6s %7s %7s %14s %14s", "bytes", "rounds", "samples", "dropped", "mean_us", "deviation_us");
    printf(" %14s%s", "median_us", probe->span == DELAYED_CALL ? "   delay_us" : "");
    if (probe->paced_senders) printf(" %14s", "recv_us");
    for (int place = 1; place <= probe->paced_senders; place++) printf("     sender%d_us", place);
    printf("\n");
}

static void measure_table(const struct probe *probe, const struct arguments *arguments, double budget_nanos) {
    struct table table = {.probe = probe, .arguments = arguments};
    double deadline = now_nanos() + budget_nanos;
    printf("warm-up: %d\n", warm_up(&table, WARM_UP_SHARE * budget_nanos));
    print_columns(probe);
    int sizes[MOST_SIZES], count = choose_sizes(arguments, probe, sizes);
    if (probe->largest != NO_SIZES && count < arguments->size_count) {
        printf("# sizes left out: those below %d, or not multiples of %d\n", probe->smallest, probe->element_bytes);
    }
    /* Half of the time is kept for the long messages, whose fewest timings outlast an equal share. */
    double slice_nanos = fmax(0, deadline - now_nanos()) / 2 / fmax(1, count);
    for (int i = 0; i < count; i++) {
        if (!affordable(&table, sizes[i], deadline)) {
            printf("# the time budget ends before %d bytes\n", sizes[i]);
            break;
        }
        table.trial.bytes = sizes[i];
        measure_row(&table, slice_nanos);
    }
    printf("end\n");
    fflush(stdout);
}

static int can_run(const struct probe *probe, const char *bad_option) {
    int enough = probe->needs == ONE_RANK || (probe->needs == EVEN_RANKS ? last % 2 == 1 : last > 0);
    if (rank == 0 && bad_option) {
        fprintf(stderr,
                "%s: cannot use %s as given; options: --seconds BUDGET --largest BYTES --sizes BYTES,BYTES,..."
                " --samples N --rounds N --warm-up N --delay-us N\n",
                probe->name, bad_option);
    } else if (rank == 0 && !enough) {
        fprintf(stderr, "%s: needs %s ranks\n", probe->name, probe->needs == EVEN_RANKS ? "an even number of" : "2");
    }
    return enough && !bad_option;
}

void probe_start(int *argc, char ***argv) {
    MPI_Init(argc, argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &last);
    last--;
}

/* Over UCX's TCP, MPICH hangs if one rank closes its connections while another is still in an earlier call. */
static void finalize(void) {
    fflush(stdout);
#ifdef MPICH
    MPI_Barrier(MPI_COMM_WORLD);
    nanosleep(&(struct timespec){0, PAUSE_NANOS}, NULL);
#endif
    MPI_Finalize();
}

int probe_run(int argc, char **argv, const struct probe *probes, int count) {
    struct arguments arguments;
    int usable = can_run(probes, parse_arguments(argc, argv, &arguments));
    crew_measure_clock();
    double deadline = now_nanos() + 1e9 * arguments.seconds;
    for (const struct probe *probe = probes; usable && probe < probes + count; probe++) {
        if (probe->prepare) probe->prepare(probe);
        print_heading(probe->name, probe->algorithm, probe->algorithm ? 2 : 1);
        if (rank == 0) {
            double left_nanos = (deadline - now_nanos()) / (double)(probes + count - probe);
            measure_table(probe, &arguments, fmax(left_nanos, 1e9 * arguments.seconds / count));
            crew_dismiss(probe);
        } else {
            crew_follow(probe);
        }
    }
    finalize();
    return usable ? 0 : 2;
}

int probe_main(int argc, char **argv, struct probe probe) {
    probe_start(&argc, &argv);
    return probe_run(argc, argv, &probe, 1);
}

int probe_decline(const char *name, const char *reason) {
    print_heading(name, NULL, 1);
    if (rank == 0) printf("# %s\nend\n", reason);
    finalize();
    return 0;
}

int survey_main(int argc, char **argv, const char *name, enum needs needs, void (*measure)(double budget_nanos)) {
    struct arguments arguments;
    probe_start(&argc, &argv);
    int usable = can_run(&(struct probe){.name = name, .needs = needs}, parse_arguments(argc, argv, &arguments));
    if (usable) {
        print_heading(name, NULL, 2);
        measure(1e9 * arguments.seconds);
        if (rank == 0) printf("end\n");
        fflush(stdout);
    }
    finalize();
    return usable ? 0 : 2;
}
