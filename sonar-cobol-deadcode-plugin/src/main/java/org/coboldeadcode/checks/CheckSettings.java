package org.coboldeadcode.checks;

import java.util.Map;
import java.util.Set;

/**
 * What the user said that bears on verdicts.
 *
 * @param noReturn the abend routines, in upper case
 * @param assumptions the final values of retired switches, by upper-case name
 * @param tag what marked lines carry
 */
public record CheckSettings(Set<String> noReturn, Map<String, String> assumptions, String tag) {}
