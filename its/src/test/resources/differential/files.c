/*
 * Stands in for GnuCOBOL's file handler and sort. Each operation prints what it was given and takes
 * its status from the script, so a short run meets ends of file, invalid keys and lasting errors.
 * The code that picks a phrase or a USE procedure for that status is still cobc's own.
 */

/* The exception codes that cobc's C tests. */
enum { AT_END = 0x0501, END_OF_PAGE = 0x0502, INVALID_KEY = 0x0506, LASTING_ERROR = 0x0509 };

static int sorting;
static int *sort_return;

static void show(const char *verb, cob_file *file, cob_field *item) {
  printf("%s %s ", verb, file->select_name);
  if (item) fwrite(item->data, 1, item->size, stdout);
  putchar('\n');
}

static void show_record(const char *verb, cob_file *file, cob_field *record) {
  show(verb, file, record);
  if (file->variable_record) show("LENGTH", file, file->variable_record);
  if (file->nkeys) show("KEY", file, file->keys[0].field);
}

/* Returns whether the operation succeeds. `usual` is the exception that its phrases catch, or 0. */
static int answer(cob_file *file, cob_field *status, int usual) {
  int chance = draw(100);
  int exception = chance < 30 && usual ? usual : chance >= 92 ? LASTING_ERROR : 0;
  const char *code = exception == AT_END          ? "10"
                     : exception == INVALID_KEY   ? "23"
                     : exception == LASTING_ERROR ? "30"
                     : chance % 8 == 0            ? "04"
                                                  : "00";
  if (status) memcpy(status->data, code, 2);
  cob_get_global_ptr()->cob_error_file = file;
  cob_get_global_ptr()->cob_exception_code = exception;
  return exception == 0;
}

static int key_exception(cob_file *file) { return file->nkeys ? INVALID_KEY : 0; }

static void deliver(cob_file *file) {
  fill(file->record);
  if (file->variable_record) cob_set_int(file->variable_record, file->record_min + draw(2));
}

static void file_open(cob_file *file, int mode, int sharing, cob_field *status) {
  size_t i;
  show("OPEN", file, file->assign);
  printf("MODE %d, %d TO %d BYTES\n", mode, (int)file->record_min, (int)file->record_max);
  for (i = 0; file->organization == COB_ORG_INDEXED && i < file->nkeys; i++) {
    printf("KEY AT %d\n", (int)file->keys[i].offset);
  }
  file->last_open_mode = mode;
  answer(file, status, 0);
}

static void file_close(cob_file *file, cob_field *status, int option, int forget) {
  show("CLOSE", file, NULL);
  answer(file, status, 0);
}

static void file_read(cob_file *file, cob_field *key, cob_field *status, int options) {
  show("READ", file, key);
  if (answer(file, status, INVALID_KEY)) deliver(file);
}

static void file_read_next(cob_file *file, cob_field *status, int options) {
  show("READ NEXT", file, NULL);
  if (!answer(file, status, AT_END)) return;
  deliver(file);
  if (file->organization == COB_ORG_RELATIVE) fill(file->keys[0].field);
}

static void file_write(cob_file *file, cob_field *record, int options, cob_field *status,
                       unsigned int tests_page) {
  show_record("WRITE", file, record);
  answer(file, status, tests_page ? END_OF_PAGE : key_exception(file));
}

static void file_rewrite(cob_file *file, cob_field *record, int options, cob_field *status) {
  show_record("REWRITE", file, record);
  answer(file, status, key_exception(file));
}

static void file_delete(cob_file *file, cob_field *status) {
  show("DELETE", file, file->keys[0].field);
  answer(file, status, INVALID_KEY);
}

static void file_start(cob_file *file, int relation, cob_field *key, cob_field *size,
                       cob_field *status) {
  show("START", file, key);
  answer(file, status, INVALID_KEY);
}

static void sort_begin(cob_file *file, unsigned int keys, const unsigned char *order, void *result,
                       cob_field *status) {
  /* No SORT may begin while another is active. */
  if (sorting) cut_short();
  sorting = 1;
  sort_return = result;
  *sort_return = 0;
  printf("SORT %d BYTES\n", (int)file->record_max);
}

static void sort_key(cob_file *file, cob_field *key, int direction, unsigned int offset) {
  printf("KEY AT %d, %d BYTES\n", offset, (int)key->size);
}

static void sort_using(cob_file *file, cob_file *input) {
  printf("USING %s, %d BYTES\n", input->select_name, (int)input->record_max);
}

static void sort_giving(cob_file *file, size_t count, cob_file *output) {
  printf("GIVING %s, %d BYTES\n", output->select_name, (int)output->record_max);
}

static void sort_release(cob_file *file) {
  show("RELEASE", file, file->record);
  cob_get_global_ptr()->cob_exception_code = 0;
}

static void sort_next(cob_file *file) {
  int ended = draw(100) < 30;
  show("RETURN", file, NULL);
  if (!ended) fill(file->record);
  cob_get_global_ptr()->cob_error_file = file;
  cob_get_global_ptr()->cob_exception_code = ended ? AT_END : 0;
}

static void sort_end(cob_file *file) {
  sorting = 0;
  if (draw(100) < 20) *sort_return = 16;
}

/* With 16 in SORT-RETURN, IBM's next RELEASE or RETURN goes on below the SORT. */
#define UNLESS_SORT_STOPS \
  if (meaning == IBM && sorting && *sort_return == 16) goto *below_sort;

#define cob_open file_open
#define cob_close file_close
#define cob_read file_read
#define cob_read_next file_read_next
#define cob_write file_write
#define cob_rewrite file_rewrite
#define cob_delete file_delete
#define cob_start file_start
#define cob_file_sort_init sort_begin
#define cob_file_sort_init_key sort_key
#define cob_file_sort_using sort_using
#define cob_file_sort_giving sort_giving
#define cob_file_release(file) UNLESS_SORT_STOPS sort_release(file)
#define cob_file_return(file) UNLESS_SORT_STOPS sort_next(file)
#define cob_file_sort_close sort_end
