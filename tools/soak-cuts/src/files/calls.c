// calls DIR: makes the calls of calls.ts with DIR as the root, and prints the outcome of each.
// A line of input is: KIND PATH OTHER DATA NUMBER NUMBER, where the three in the middle are "x" and then hex.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/xattr.h>
#include <unistd.h>

static char kind[16], path[1 << 14], other[1 << 14], data[1 << 18];
static long first, second;

static size_t unhex(char *text) {
  size_t length = strlen(text) / 2;
  for (size_t at = 0; at < length; at++) {
    int high = text[2 * at + 1], low = text[2 * at + 2];
    text[at] = (high > '9' ? high - 87 : high - 48) << 4 | (low > '9' ? low - 87 : low - 48);
  }
  text[length] = 0;
  return length;
}

static int write_file(size_t length) {
  struct stat info;
  // We have no driver to hand the data to, and refuse.
  if (stat(path, &info) == 0 && !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode)) return errno = EINVAL, -1;
  int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644);
  if (fd < 0 || write(fd, data, length) != length || (first & 1 && fchmod(fd, first & 07777))) return -1;
  return close(fd);
}

// Ours keeps the set-id bits, on purpose.
static int change_owner(int flags) {
  struct stat old;
  if (fstatat(AT_FDCWD, path, &old, flags) || fchownat(AT_FDCWD, path, first, second, flags)) return -1;
  return old.st_mode & 06000 ? chmod(path, old.st_mode & 07777) : 0;
}

static int remove_one(const char *name, const struct stat *info, int flag, struct FTW *place) { return remove(name); }

static int call(size_t length) {
  static const mode_t types[] = {S_IFCHR, S_IFBLK, S_IFIFO, S_IFSOCK};
  struct timespec times[2] = {{first, 0}, {second, 0}};
#define ON(name, result) if (strcmp(kind, name) == 0) return result
  ON("write", write_file(length));
  ON("mkdir", mkdir(path, first & 01777));
  ON("rmdir", rmdir(path));
  ON("unlink", unlink(path));
  ON("rmtree", nftw(path, remove_one, 32, FTW_PHYS | FTW_DEPTH));
  ON("rename", rename(path, other));
  ON("link", link(path, other));
  ON("symlink", symlink(path, other));
  ON("mknod", mknod(other, types[first % 4] | 0644, makedev(first % 4096, second % (1 << 20))));
  ON("chmod", chmod(path, first & 07777));
  ON("chown", change_owner(0));
  ON("lchown", change_owner(AT_SYMLINK_NOFOLLOW));
  ON("utimes", utimensat(AT_FDCWD, path, times, 0));
  ON("lutimes", utimensat(AT_FDCWD, path, times, AT_SYMLINK_NOFOLLOW));
  ON("setxattr", lsetxattr(path, other, data, length, 0));
  ON("removexattr", lremovexattr(path, other));
  return errno = ENOSYS, -1;
}

int main(int count, char **words) {
  if (count != 2 || chroot(words[1]) || chdir("/")) return 1;
  umask(0);
  while (scanf("%15s %16383s %16383s %262143s %ld %ld", kind, path, other, data, &first, &second) == 6) {
    unhex(path), unhex(other);
    puts(call(unhex(data)) ? strerrorname_np(errno) : "ok");
  }
  return 0;
}
