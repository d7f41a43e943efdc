// workload run DIR SEED STEPS COMMAND   random file operations, then COMMAND while files are still open
// workload list DIR                     one line for each name, with all that Linux says of it
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/xattr.h>
#include <unistd.h>

static uint64_t state;
static unsigned below(unsigned limit) {
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return (state >> 33) % limit;
}
#define ONE_OF(list) list[below(sizeof list / sizeof *list)]

// Few enough that operations meet. "same…" collide under the test hash, "aak" and "aba" nearly so under r5.
static const char *folders[] = {".", ".", ".", "d0", "d0", "d1", "d0/d1", "d0/d1/d2", "d\xe9"};
static const char *names[] = {
    "a", "b", "aak", "aba", "same1", "same2", "same3", "same4", "same5", "with space", "caf\xc3\xa9",
    "raw\xff\xfe", "new\nline", "-x", "d0", "d1", "d2", "d\xe9",
    "long-0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789"};
static const char *attributes[] = {"user.a", "user.b", "user.x=%y", "user.\xff", "trusted.t", "security.s"};
static char data[1 << 17];

static void pick(char *path) {
  const char *folder = ONE_OF(folders);
  sprintf(path, "%s/%s", folder, ONE_OF(names));
}

static size_t fill(size_t length) {
  static const char *words[] = {"flash ", "erase ", "block\n", "volume ", "0000000000000000000", "ab"};
  unsigned kind = below(8);
  for (size_t at = 0; at < length;) {
    if (kind == 0 || below(20) == 0) data[at++] = below(256);
    else if (kind == 1) data[at++] = 0;
    else for (const char *word = ONE_OF(words); *word && at < length;) data[at++] = *word++;
  }
  return length;
}

static void scribble(int fd, unsigned most) {
  off_t offset = below(3) ? lseek(fd, 0, SEEK_END) : below(30) ? below(40000) : below(3 << 20);
  pwrite(fd, data, fill(1 + below(below(3) ? 5000 : most)), offset);
  // The first writes the data but not the inode, so that the journal runs ahead of the size.
  if (below(3)) sync_file_range(fd, 0, 0, SYNC_FILE_RANGE_WRITE | SYNC_FILE_RANGE_WAIT_AFTER);
  else if (below(2)) fsync(fd);
}

static void step(unsigned most) {
  static int held[4] = {-1, -1, -1, -1};
  char path[512], other[512];
  struct stat info;
  pick(path);
  pick(other);
  int exists = lstat(path, &info) == 0, regular = exists && S_ISREG(info.st_mode);
  unsigned choice = below(100), slot = below(4);
  if (choice < 36) {
    int fd = exists && !regular ? -1 : open(path, O_WRONLY | O_CREAT | (below(5) ? 0 : O_TRUNC), 0644);
    if (fd >= 0) scribble(fd, most), close(fd);
  } else if (choice < 45) {
    if (regular) truncate(path, below(4) ? below(info.st_size + 1) : below(20) * 4096);
  } else if (choice < 54) remove(path);
  else if (choice < 63) {
    unsigned flags = below(4) ? 0 : below(3) ? RENAME_EXCHANGE : RENAME_WHITEOUT;
    renameat2(AT_FDCWD, path, AT_FDCWD, other, flags);
  } else if (choice < 68) {
    const char *folder = ONE_OF(folders);
    if (mkdir(folder, 0755) && lstat(folder, &info) == 0 && !S_ISDIR(info.st_mode)) unlink(folder);
  } else if (choice < 72) link(path, other);
  else if (choice < 74) symlink(other, path);
  else if (choice < 76) {
    static const mode_t types[] = {S_IFCHR, S_IFBLK, S_IFIFO, S_IFSOCK};
    mknod(path, ONE_OF(types) | 0640, makedev(below(4096), below(1 << 20)));
  } else if (choice < 79) {
    if (exists && !S_ISLNK(info.st_mode)) chmod(path, below(010000) | (S_ISDIR(info.st_mode) ? 0700 : 0400));
  } else if (choice < 82) lchown(path, below(2) ? below(2000) : 3000000000u + below(9), below(70000));
  else if (choice < 85) {
    struct timespec times[2] = {{below(2000000000), below(1000000000)}, {below(2000000000), below(1000000000)}};
    if (below(5) == 0) times[1].tv_sec = below(2) ? -times[1].tv_sec : 9000000000 + below(1000);
    utimensat(AT_FDCWD, path, times, AT_SYMLINK_NOFOLLOW);
  } else if (choice < 92) lsetxattr(path, ONE_OF(attributes), data, fill(1 + below(300)), 0);
  else if (choice < 94) {
    // On a link or a device, Linux 6.12 indexes the inode at a wrong offset and then cannot read it back itself.
    const char *name = ONE_OF(attributes);
    if (regular || (exists && S_ISDIR(info.st_mode))) lremovexattr(path, name);
  } else if (choice < 97) {
    // An orphan: open, with no name.
    close(held[slot]);
    held[slot] = regular ? open(path, O_RDWR) : open(".", O_TMPFILE | O_RDWR, 0600);
    if (regular) unlink(path);
    scribble(held[slot], most);
  } else if (choice < 99) {
    sprintf(other, "/proc/self/fd/%d", held[slot]);
    linkat(AT_FDCWD, other, AT_FDCWD, path, AT_SYMLINK_FOLLOW);
  } else if (below(2)) sync();
}

static void hex(const char *bytes, size_t length) {
  for (size_t at = 0; at < length; at++) printf("%02x", (unsigned char)bytes[at]);
}

static void need(int holds, const char *path) {
  if (!holds) perror(path), exit(1);
}

static int describe(const char *path, const struct stat *info, int flag, struct FTW *place) {
  need(flag != FTW_NS && flag != FTW_DNR, path);
  printf("{\"path\":\"");
  if (place->level) hex(path + 2, strlen(path + 2));
  printf("\",\"inode\":%lu,\"mode\":%u,\"uid\":%u,\"gid\":%u,\"links\":%lu,\"size\":%ld", info->st_ino,
         info->st_mode, info->st_uid, info->st_gid, (unsigned long)info->st_nlink, info->st_size);
  printf(",\"device\":[%u,%u],\"atime\":[%ld,%ld],\"mtime\":[%ld,%ld],\"ctime\":[%ld,%ld],\"content\":\"",
         major(info->st_rdev), minor(info->st_rdev), info->st_atim.tv_sec, info->st_atim.tv_nsec,
         info->st_mtim.tv_sec, info->st_mtim.tv_nsec, info->st_ctim.tv_sec, info->st_ctim.tv_nsec);
  if (S_ISLNK(info->st_mode)) hex(data, readlink(path, data, sizeof data));
  if (S_ISREG(info->st_mode)) {
    uint32_t hash = 2166136261u;  // FNV-1a
    int fd = open(path, O_RDONLY);
    for (ssize_t count; (count = read(fd, data, sizeof data)) != 0;) {
      need(count > 0, path);
      for (ssize_t at = 0; at < count; at++) hash = (hash ^ (unsigned char)data[at]) * 16777619;
    }
    close(fd);
    printf("%x", hash);
  }
  printf("\",\"attributes\":{");
  char list[4096];
  ssize_t length = llistxattr(path, list, sizeof list);
  need(length >= 0 || errno == ENOTSUP, path);
  for (char *name = list; name < list + length; name += strlen(name) + 1) {
    ssize_t count = lgetxattr(path, name, data, sizeof data);
    need(count >= 0, path);
    printf(name == list ? "\"" : ",\""), hex(name, strlen(name)), printf("\":\""), hex(data, count), printf("\"");
  }
  printf("}}\n");
  return 0;
}

int main(int count, char **words) {
  need(count >= 3 && chdir(words[2]) == 0, "workload");
  if (strcmp(words[1], "list") == 0) return nftw(".", describe, 32, FTW_PHYS) != 0;
  state = atoi(words[3]);
  int steps = atoi(words[4]);
  for (int done = 0; done < steps; done++) step(steps < 500 ? 12000 : 100000);
  // The dump takes time, so let the background threads finish first.
  usleep(100000);
  return system(words[5]) != 0;
}
