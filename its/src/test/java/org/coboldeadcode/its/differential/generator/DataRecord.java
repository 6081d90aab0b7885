package org.coboldeadcode.its.differential.generator;

import java.util.List;

/**
 * A level-01 or level-77 item with its overlays. Every reference to it contains {@code key}.
 *
 * @param local whether it stands in LOCAL-STORAGE, and so starts afresh at each call
 */
record DataRecord(String key, boolean local, List<String> entries, String initialValue) {}
