/* Stands in for CICS and Db2. The translator turns each EXEC block into calls of these programs. */

/* CicsTranslator.java uses the same numbers. A condition's slot is its EIBRESP. */
enum { ERROR_SLOT = 1, INVREQ = 16, ENTER_SLOT = 100, ANYKEY_SLOT = 104, SLOTS };
enum { NO_ENTRY = 0, IGNORED = -1, SYSTEM_DEFAULT = -2, LABELS_PER_PROGRAM = 100 };

/* EIBAID for ENTER, CLEAR, PA1 and PF3, which have the slots from ENTER_SLOT on. */
static const char KEYS[] = "'_%3";

/* A label is its program's number times LABELS_PER_PROGRAM, plus its place in that program. */
static struct handlers {
  int action[SLOTS];
  int abend_label;
  int abend_active;
} current, pushed[16];
static int pushes;

static void forget_handlers(void) {
  memset(&current, 0, sizeof current);
  pushes = 0;
}

/* The value for DFHEIGDI. IBM calls a jump to another program's label unpredictable. */
static int jump(int label, int program) {
  if (label / LABELS_PER_PROGRAM != program) cut_short();
  return label % LABELS_PER_PROGRAM;
}

static int abend(int program) {
  if (!current.abend_active) end_run("abended", 0);
  current.abend_active = 0;
  return jump(current.abend_label, program);
}

static int raise_condition(int condition, int program) {
  int action = current.action[condition];
  if (action == NO_ENTRY) action = current.action[ERROR_SLOT];
  return action == IGNORED ? 0 : action > 0 ? jump(action, program) : abend(program);
}

/* USING slot, action. */
int CICS_HANDLE(void) {
  current.action[number(0)] = number(1);
  return 0;
}

/* USING a label, or IGNORED for CANCEL, or NO_ENTRY for RESET. */
int CICS_HANDLE_ABEND(void) {
  if (number(0) > 0) current.abend_label = number(0);
  current.abend_active = number(0) != IGNORED && current.abend_label;
  return 0;
}

int CICS_PUSH(void) {
  if (pushes == sizeof pushed / sizeof *pushed) cut_short();
  pushed[pushes++] = current;
  memset(&current, 0, sizeof current);
  return 0;
}

/* USING program, whether RESP or NOHANDLE is given, EIBRESP. */
int CICS_POP(void) {
  cob_set_int(operand(2), pushes ? 0 : INVREQ);
  if (!pushes) return number(1) ? 0 : raise_condition(INVREQ, number(0));
  current = pushed[--pushes];
  return 0;
}

/* USING program, whether CANCEL is given. */
int CICS_ABEND(void) {
  if (number(1)) current.abend_active = 0;
  return abend(number(0));
}

/*
 * USING program, whether RESP or NOHANDLE is given, EIBRESP, EIBAID, the command's verb, and the
 * conditions that it can raise.
 */
int CICS_COMMAND(void) {
  enum { FIRST_CONDITION = 5 };
  int program = number(0), handled = !number(1);
  const char *verb = (const char *)operand(4)->data;
  int response =
      draw(100) < 30 ? number(FIRST_CONDITION + draw(operand_count() - FIRST_CONDITION)) : 0;
  cob_set_int(operand(2), response);
  if (!strncmp(verb, "RECEIVE", 7)) {
    int key = draw(4), label = current.action[ENTER_SLOT + key];
    *operand(3)->data = KEYS[key];
    if (label == NO_ENTRY && key > 0) label = current.action[ANYKEY_SLOT];
    if (handled && label > 0) return jump(label, program);
  }
  /* RESP does not keep a linked program's abend away. */
  if (!strncmp(verb, "LINK", 4) && draw(100) < 20) return abend(program);
  return response && handled ? raise_condition(response, program) : 0;
}

int CICS_END(void) {
  end_run("left", 0);
  return 0;
}

/* USING SQLCODE, SQLWARN0. */
int SQL_STATEMENT(void) {
  static const int codes[] = {0, 0, 0, 0, 0, 0, 100, 100, -803, 445};
  cob_set_int(operand(0), codes[draw(10)]);
  *operand(1)->data = draw(10) == 0 ? 'W' : ' ';
  return 0;
}

/* USING an item that a command or statement returns data in. */
int DELIVER(void) {
  fill(operand(0));
  return 0;
}
