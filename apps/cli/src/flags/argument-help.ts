// The help for arguments that many subcommands take.
export const FILE = 'a flash dump or a UBI image, packed or not; - is standard input';
export const FILE_WITH_FILES = 'a dump or a bare UBIFS or SquashFS, packed or not; - is standard input';
export const VOLUME = 'its name or id';
export const ESCAPES = 'a byte that cannot be typed is \\xNN, as ls shows it';

const BY_POSITION = "The volume's name or id follows the file, with no flag.";
/** The flags with which mtd-utils picks a volume. */
export const VOLUME_MISTAKES = { '-N': BY_POSITION, '-n': BY_POSITION };
