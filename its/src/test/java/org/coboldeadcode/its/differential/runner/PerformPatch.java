package org.coboldeadcode.its.differential.runner;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites the C that cobc writes, so that one executable has all three meanings of PERFORM and
 * stops a run that loops. The macros are in perform.c.
 */
final class PerformPatch {
  private static final String FUNCTION_START = "/* Start of function code */";
  private static final Pattern PERFORM =
      Pattern.compile(
          "frame_ptr\\+\\+;\\s+frame_ptr->perform_through = (\\d+);\\s+"
              + "frame_ptr->return_address_ptr = &&l_(\\d+);\\s+goto (l_\\d+);\\s+l_\\2:\\s+frame_ptr--;");
  private static final Pattern PROCEDURE_END =
      Pattern.compile(
          "if \\(frame_ptr->perform_through == (\\d+)\\)\\s+goto \\*frame_ptr->return_address_ptr;");
  private static final Pattern SORT =
      Pattern.compile("cob_file_sort_init (\\(.*?)cob_file_sort_close ", Pattern.DOTALL);

  private static final Pattern GLOBAL_USE_END =
      Pattern.compile("cob_module_leave \\(module\\);\\s+return 0;");
  private static final Pattern DEFAULT_HANDLER_CALL =
      Pattern.compile("frame_ptr\\+\\+;\\s+frame_ptr->perform_through = 1;[^}]*?frame_ptr--;");

  private PerformPatch() {}

  static String apply(String c) {
    String[] functions = c.split(Pattern.quote(FUNCTION_START), -1);
    StringBuilder patched = new StringBuilder("#include \"driver.c\"\n").append(functions[0]);
    for (int i = 1; i < functions.length; i++) {
      patched.append(function(withGlobalFilesMended(functions[i])));
    }
    if (functions.length == 1
        || patched.indexOf("frame_ptr++") >= 0
        || patched.indexOf("perform_through ==") >= 0) {
      throw new IllegalStateException(
          "This cobc writes PERFORM in a way that the patch does not know.");
    }
    return patched.toString();
  }

  /** Works round two faults of cobc 3.1 in programs that share a GLOBAL file. */
  private static String withGlobalFilesMended(String function) {
    // A contained program without files of its own performs a default error handler that it lacks.
    // With a FILE STATUS, that handler would do nothing.
    String c =
        function.contains(" l_1:;")
            ? function
            : DEFAULT_HANDLER_CALL.matcher(function).replaceAll("");
    // A GLOBAL USE procedure enters its program again. It leaves a loop in the chain of callers,
    // and the operands of the next CALL in a stack frame that has ended.
    return "cob_module *caller = module ? module->next : NULL;\n"
        + "cob_field **operands = module ? module->cob_procedure_params : NULL;\n"
        + GLOBAL_USE_END
            .matcher(c)
            .replaceAll(
                "cob_module_leave (module); module->next = caller;"
                    + " module->cob_procedure_params = operands; return 0;");
  }

  /** The return points are local variables, since leaving a program disarms them all. */
  private static String function(String original) {
    Set<String> points = new LinkedHashSet<>(Set.of("below_sort"));
    String c =
        PERFORM
            .matcher(original)
            .replaceAll(
                perform -> {
                  points.add("armed_" + perform.group(1));
                  points.add("saved_" + perform.group(2));
                  return "BEGIN_PERFORM($1, $2) goto $3; l_$2: END_PERFORM($1, $2)";
                });
    c =
        PROCEDURE_END
            .matcher(c)
            .replaceAll(
                end -> {
                  points.add("armed_" + end.group(1));
                  return "END_OF_PROCEDURE($1)";
                });
    c =
        SORT.matcher(c)
            .replaceAll(
                sort ->
                    "below_sort = &&sort_"
                        + sort.start()
                        + "; cob_file_sort_init $1 sort_"
                        + sort.start()
                        + ": cob_file_sort_close ");
    // Every loop passes a label or the head of a `for`.
    c =
        c.replace(":;\n", ":; STEP\n")
            .replace("for (;;)", "for (;;) if (--steps_left < 0) cut_short(); else");
    return points.stream().map(point -> "void *" + point + " = 0;\n").collect(Collectors.joining())
        + c;
  }
}
