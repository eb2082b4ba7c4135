/* What a probe needs: its description, messages and a clock. The harness chooses sizes and counts, and prints. */
#ifndef PROBE_H
#define PROBE_H

#include <mpi.h>
#include <stddef.h>

enum tag { DATA = 1, SIGNAL, REPORT };

/* How many rounds one timing covers. */
enum span {
    CALL,         /* one call */
    DELAYED_CALL, /* one call, after a delay that outlasts the message's transfer */
    BRIEF,        /* enough to hide the clock's step */
    STREAM        /* enough to hide the latency, and a shaped link's burst */
};

enum { NO_SIZES = -1 };

enum needs { TWO_RANKS, ONE_RANK, EVEN_RANKS };

struct trial {
    int bytes;
    int rounds;
    double delay_nanos;
};

struct probe {
    const char *name;
    enum span span;
    enum needs needs;
    int smallest;
    int largest;       /* 0 for 8 MiB, or NO_SIZES */
    int paced_senders; /* if not 0, the table lists the times of rank 0 and of this many last ranks */
    int step;          /* from one size to the next; 0 for 2 */
    int element_bytes; /* if not 0, only its multiples are measured, and none below the smallest */
    int collective;    /* whether a timing is the mean of the ranks' times, and not the longest */
    int blocks;        /* if not 0, the buffers hold this many times the size */
    int every_size;    /* whether all sizes are measured, whatever the budget */
    const char *algorithm;                      /* netsim's name of the one that is forced, or NULL */
    void (*prepare)(const struct probe *probe); /* runs on every rank before the table, unless it is NULL */
    /* Runs on every rank; gives the nanoseconds that this rank timed, or 0 if it times nothing. */
    double (*time)(struct trial trial);
};

extern int rank, last;
extern void *outgoing, *incoming; /* each holds the trial's bytes */

double now_nanos(void);
/* Keeps the processor busy outside the library. */
void compute(double nanos);
void send_to(int peer, enum tag tag, int bytes);
void receive_from(int peer, enum tag tag, int bytes);
/* Makes both buffers hold at least so many bytes. */
void reserve_buffers(size_t bytes);
/* Ends the job if there is no memory. */
void *allocate(size_t count, size_t size);
void sort_doubles(double *values, int count);
/* Times a trial's rounds of work on rank 0's own memory. */
double time_locally(struct trial trial, void (*work)(int bytes));
/* Times a trial's blocking ping-pongs between the first and last ranks. */
double time_exchange(struct trial trial);

/* Starts MPI. */
void probe_start(int *argc, char ***argv);
/* Measures each probe in an equal part of what is left of the budget, ends MPI, and gives the exit status. */
int probe_run(int argc, char **argv, const struct probe *probes, int count);
/* In place of probe_run where nothing can be measured: prints a table without rows, and the reason. */
int probe_decline(const char *name, const char *reason);
/* The whole of a program with one probe. */
int probe_main(int argc, char **argv, struct probe probe);
/* The whole of a program whose table is not one of sizes. Every rank measures, and rank 0 prints the columns and rows. */
int survey_main(int argc, char **argv, const char *name, enum needs needs, void (*measure)(double budget_nanos));
/* The whole of a program in which the last rank, or all but the first, send to rank 0. */
int fan_main(int argc, char **argv, const char *streamed, const char *paced, int all_send);

#endif
