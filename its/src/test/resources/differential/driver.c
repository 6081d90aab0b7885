/* Runs each line of runs.txt in a process of its own, which a STOP RUN or a crash can end. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
/* libcob.h declares its decimals only after gmp.h. */
#include <gmp.h>
#include <libcob.h>

enum { STACK, OSVS, IBM };

static int meaning;
static int steps_left;
static int deepest;
static const char *tape;
static unsigned long long script;

/* A form feed divides what a run printed from how it ended. Transcript.java reads both. */
static void end_run(const char *how, int code) {
  printf("\f%s %d\n", how, code);
  fflush(stdout);
  _exit(0);
}

/* For a run that goes on too long, or does what the vendor calls unpredictable. */
static void cut_short(void) { end_run("cut", 0); }

/* The next answer of the script, from 0 to bound - 1. The input tape is the script's seed. */
static int draw(int bound) {
  script = script * 6364136223846793005ULL + 1442695040888963407ULL;
  return (int)((script >> 33) % bound);
}

/* Digits are valid in every item that the generator lets a file or a command fill. */
static void fill(cob_field *item) {
  size_t i;
  if (COB_FIELD_IS_NUMERIC(item)) {
    cob_set_int(item, draw(4));
    return;
  }
  for (i = 0; i < item->size; i++) item->data[i] = '0' + draw(4);
}

/* The operands of the CALL that is running, counted from 0. */
static cob_field *operand(int place) {
  return cob_get_global_ptr()->cob_current_module->cob_procedure_params[place];
}

static int number(int place) { return cob_get_int(operand(place)); }

static int operand_count(void) { return cob_get_global_ptr()->cob_call_params; }

#include "perform.c"
#include "files.c"
#include "embedded.c"

#define cob_stop_run(code) end_run("stopped", code)
#define cob_fatal_error(code) end_run("failed", code)

/* The three programs that any generated program may call. */
int ROLL(char *dice) {
  int i;
  for (i = 0; i < 4; i++) dice[i] = *tape ? *tape++ : '0';
  return 0;
}

int POKE(char *bytes) {
  memset(bytes, '1', number(1));
  return 0;
}

int PEEK(char *bytes) {
  fwrite(bytes, 1, number(1), stdout);
  putchar('\n');
  return 0;
}

static void run(const char *name, const char *calls) {
  static cob_module *caller;
  static cob_field *no_operands[1];
  cob_global *globals;
  char entry[40];
  const char *digit;
  int code = 0;
  for (digit = tape; *digit; digit++) script = script * 31 + *digit;
  /* EXIT PROGRAM does nothing unless a COBOL program is the caller. */
  if (*calls != 'M') {
    cob_module_global_enter(&caller, &globals, 0, 0, 0);
    caller->module_name = "DRIVER";
    caller->cob_procedure_params = no_operands;
  }
  for (; *calls; calls++) {
    sorting = 0;
    forget_handlers();
    sprintf(entry, *calls == 'E' ? "%sE" : "%s", name);
    code = cob_call(entry, 0, NULL);
  }
  end_run("returned", code);
}

int main(int count, char **arguments) {
  char kind[8], name[32], calls[8], digits[128];
  FILE *runs = fopen("runs.txt", "r");
  struct rlimit two_seconds = {2, 2};
  int status;
  cob_init(count, arguments);
  while (fscanf(runs, "%7s %d %d %31s %7s %127s\n", kind, &steps_left, &deepest, name, calls,
                digits) == 6) {
    if (fork() == 0) {
      /* Otherwise a child that ends through exit() moves the parent's place in the file. */
      close(fileno(runs));
      /* The steps do not count a loop inside libcob, such as one that prints an error for ever. */
      setrlimit(RLIMIT_CPU, &two_seconds);
      close(STDERR_FILENO);
      meaning = !strcmp(kind, "IBM") ? IBM : !strcmp(kind, "OSVS") ? OSVS : STACK;
      tape = digits;
      run(name, calls);
    }
    if (wait(&status) < 0) return 1;
    if (status != 0) {
      printf("\fcrashed %d\n", status);
      fflush(stdout);
    }
  }
  return 0;
}
