/* Makes the UBI call on each line of standard input, and prints its result and the free LEBs. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <mtd/ubi-user.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static unsigned char data[8 << 20];
static int device, handles[8];

static char *word(void) { return strtok(NULL, " \n"); }
static long number(void) { return atol(word()); }

/* Reads a length and a byte, and fills `data` so. */
static long filled(void)
{
	long bytes = number();
	memset(data, number(), bytes);
	return bytes;
}

static long on_volume(const char *verb, int *handle)
{
	if (!strcmp(verb, "open")) {
		char path[32];
		sprintf(path, "/dev/ubi0_%ld", number());
		if ((*handle = open(path, number() ? O_RDWR : O_RDONLY)) >= 0)
			return 0;
		if (errno == ENOENT)
			errno = ENODEV;
		return -1;
	}
	if (!strcmp(verb, "close"))
		return close(*handle);
	if (!strcmp(verb, "read")) {
		long bytes = pread(*handle, data, sizeof data, 0), sum = 0;
		for (long at = 0; at < bytes; at++)
			sum = (sum * 31 + data[at] + 1) % 1000003;
		return bytes < 0 ? -1 : sum;
	}
	if (!strcmp(verb, "update")) {
		long long bytes = filled();
		return ioctl(*handle, UBI_IOCVOLUP, &bytes) < 0 || (bytes && write(*handle, data, bytes) < 0) ? -1 : 0;
	}
	if (!strcmp(verb, "write")) {
		struct ubi_set_vol_prop_req direct = { .property = UBI_VOL_PROP_DIRECT_WRITE, .value = 1 };
		long offset = number();
		ioctl(*handle, UBI_IOCSETVOLPROP, &direct);
		return pwrite(*handle, data, filled(), offset) < 0 ? -1 : 0;
	}
	int leb = number();
	if (!strcmp(verb, "change")) {
		struct ubi_leb_change_req request = { .lnum = leb, .bytes = filled() };
		return ioctl(*handle, UBI_IOCEBCH, &request) < 0 || (request.bytes && write(*handle, data, request.bytes) < 0) ? -1 : 0;
	}
	if (!strcmp(verb, "map"))
		return ioctl(*handle, UBI_IOCEBMAP, &(struct ubi_map_req){ .lnum = leb });
	return ioctl(*handle, !strcmp(verb, "unmap") ? UBI_IOCEBUNMAP : !strcmp(verb, "erase") ? UBI_IOCEBER : UBI_IOCEBISMAP, &leb);
}

static long call(const char *verb)
{
	int id = number();
	if (!strcmp(verb, "create")) {
		struct ubi_mkvol_req request = { .vol_id = id };
		request.vol_type = number() ? UBI_STATIC_VOLUME : UBI_DYNAMIC_VOLUME;
		request.bytes = number();
		request.alignment = number();
		const char *name = word();
		request.name_len = strlen(name);
		strncpy(request.name, name, UBI_MAX_VOLUME_NAME);
		return ioctl(device, UBI_IOCMKVOL, &request) < 0 ? -1 : request.vol_id;
	}
	if (!strcmp(verb, "remove"))
		return ioctl(device, UBI_IOCRMVOL, &id);
	if (!strcmp(verb, "resize"))
		return ioctl(device, UBI_IOCRSVOL, &(struct ubi_rsvol_req){ .vol_id = id, .bytes = number() });
	if (!strcmp(verb, "rename")) {
		struct ubi_rnvol_req request = { .count = id };
		for (int index = 0; index < request.count; index++) {
			request.ents[index].vol_id = number();
			request.ents[index].name_len = strlen(strcpy(request.ents[index].name, word()));
		}
		return ioctl(device, UBI_IOCRNVOL, &request);
	}
	return on_volume(verb, &handles[id]);
}

int main(void)
{
	char line[512], available[16];
	int counter = open("/sys/class/ubi/ubi0/avail_eraseblocks", O_RDONLY);

	device = open("/dev/ubi0", O_RDWR);
	while (fgets(line, sizeof line, stdin)) {
		long result = call(strtok(line, " "));
		result < 0 ? printf("%s ", strerrorname_np(errno)) : printf("%ld ", result);
		fwrite(available, 1, pread(counter, available, sizeof available, 0), stdout);
	}
	return 0;
}
