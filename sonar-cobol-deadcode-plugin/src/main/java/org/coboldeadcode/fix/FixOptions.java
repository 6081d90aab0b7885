package org.coboldeadcode.fix;

/**
 * How edits are written.
 *
 * @param keepBanners whether the comment block above a dead header stays
 */
public record FixOptions(FixMode mode, boolean keepBanners) {}
