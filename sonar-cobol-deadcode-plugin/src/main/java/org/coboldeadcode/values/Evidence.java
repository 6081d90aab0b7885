package org.coboldeadcode.values;

import java.util.List;
import org.coboldeadcode.ast.Cause;

/**
 * Why a test always goes the same way.
 *
 * @param text a clause that names the values and where they come from
 * @param assumed whether one of them is the user's assumption
 */
public record Evidence(String text, List<Cause> causes, boolean assumed) {}
