package org.coboldeadcode.estate;

import java.util.List;

/** A BMS map, and the lines that define it. */
record ScreenMap(Component component, String mapset, List<Integer> codeLines) {}
