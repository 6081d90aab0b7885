package org.coboldeadcode.findings;

/** A place that explains a finding. */
public record Related(Location location, String message) {}
