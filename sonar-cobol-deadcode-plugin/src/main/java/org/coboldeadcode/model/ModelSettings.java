package org.coboldeadcode.model;

import java.util.Map;
import java.util.Set;

/**
 * What the user said that changes what is known about a program.
 *
 * @param noReturn the abend routines, in upper case
 * @param assumptions the final values of retired switches, by upper-case name
 * @param followValues which flow {@link ProgramModel#flow} gives
 */
public record ModelSettings(
    Set<String> noReturn, Map<String, String> assumptions, boolean followValues) {}
