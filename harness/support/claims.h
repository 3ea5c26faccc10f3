/* No output of a command may replace one of its inputs. Files are compared by their inodes, so
 * links and other spellings of a path are seen through. */

#ifndef HARNESS_SUPPORT_CLAIMS_H
#define HARNESS_SUPPORT_CLAIMS_H

typedef enum { FOR_READING, FOR_WRITING } file_use;

/* Dies if the file has been claimed for the other use. For reading, "-" is standard input. Devices,
 * pipes and files that do not exist are not claimed. The path must last. */
void claim_file(const char *path, file_use use);

#endif
