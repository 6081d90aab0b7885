/* The three meanings of PERFORM. PerformPatch.java puts these macros into the C that cobc writes. */

#define STEP \
  if (--steps_left < 0) cut_short();

/* IBM gives each procedure's end one return point. A PERFORM saves it, and puts it back. */
#define BEGIN_PERFORM(end, back)                          \
  if (meaning == IBM) {                                   \
    saved_##back = armed_##end;                           \
    armed_##end = &&l_##back;                             \
  } else {                                                \
    if (++frame_ptr - frame_stack > deepest) cut_short(); \
    frame_ptr->perform_through = end;                     \
    frame_ptr->return_address_ptr = &&l_##back;           \
  }

/* It counts as a step, since a recursive PERFORM can return to the same place for ever on IBM. */
#define END_PERFORM(end, back)  \
  STEP                          \
  if (meaning == IBM) {         \
    armed_##end = saved_##back; \
  } else {                      \
    frame_ptr--;                \
  }

#define END_OF_PROCEDURE(end)                    \
  if (meaning == IBM) {                          \
    if (armed_##end) goto *armed_##end;          \
  } else if (returning_frame(frame_ptr, end)) {  \
    frame_ptr = returning_frame(frame_ptr, end); \
    goto *frame_ptr->return_address_ptr;         \
  }

/* The stack looks at the innermost PERFORM alone, and OS/VS at every active one. */
static struct cob_frame *returning_frame(struct cob_frame *frame, int end) {
  for (; frame->perform_through; frame--) {
    if (frame->perform_through == end) return frame;
    if (meaning == STACK) break;
  }
  return NULL;
}
