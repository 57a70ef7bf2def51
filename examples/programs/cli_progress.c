// Shows on a terminal that long work goes on. A timer does it, so it serves work with no callback
// too.
#include "cli.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static volatile sig_atomic_t seconds, percent;

// A signal handler may not call printf.
static char *append(char *end, const char *before, int number)
{
    while (*before)
        *end++ = *before++;
    int place = 1;
    while (number / place >= 10)
        place *= 10;
    for (; place; place /= 10)
        *end++ = (char)('0' + number / place % 10);
    return end;
}

static void show(const char *text, size_t length)
{
    const int saved = errno;
    if (write(STDERR_FILENO, text, length) < 0)
        errno = saved;
}

static void tick(int number)
{
    (void)number;
    char line[64], *end = append(line, "working for ", ++seconds);
    end = percent ? append(end, " s, at ", percent) : end;
    *end++ = percent ? '%' : ' ';
    *end++ = percent ? ' ' : 's';
    *end++ = '\r';
    show(line, (size_t)(end - line));
    alarm(1);
}

void cli_busy(void)
{
    const struct sigaction action = {.sa_handler = tick, .sa_flags = SA_RESTART};
    if (isatty(STDERR_FILENO) && sigaction(SIGALRM, &action, NULL) == 0)
        alarm(1);
}

int cli_progress(size_t done, size_t total, void *unused)
{
    (void)unused;
    percent = (int)(100.0 * (double)done / (double)(total ? total : 1));
    return 0;
}

void cli_idle(void)
{
    alarm(0);
    if (seconds)
        show("\033[K", strlen("\033[K"));
}
