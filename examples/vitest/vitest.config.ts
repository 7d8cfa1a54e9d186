// Nothing needs setting. This file only keeps vitest from using the repository's configuration.
export default {};
