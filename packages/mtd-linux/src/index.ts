export { openLinuxMtd, type LinuxMtd, type LinuxMtdOptions } from './linux-mtd.ts';
export { isMtdDevice } from './sysfs.ts';
