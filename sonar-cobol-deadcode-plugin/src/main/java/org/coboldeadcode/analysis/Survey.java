package org.coboldeadcode.analysis;

import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.findings.ScanResult;

/** A scan, with the graph of who uses whom that its estate findings were drawn from. */
public record Survey(ScanResult result, Estate estate) {}
