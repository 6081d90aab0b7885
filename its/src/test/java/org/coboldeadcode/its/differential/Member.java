package org.coboldeadcode.its.differential;

/** A file of a generated program: the program itself, or its copybook. */
record Member(String fileName, String text) {}
