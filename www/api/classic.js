/** Alignments. */
export {};
