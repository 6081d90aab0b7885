package org.coboldeadcode.its.differential.runner;

import java.util.List;
import java.util.Map;

/**
 * A program as the compiler gets it, and the inputs to run it on.
 *
 * @param files text by file name: {@code name + ".cbl"} and its copybooks
 */
public record Build(String name, Map<String, String> files, boolean free, List<Input> inputs) {}
