#include "harness/peers/ntl.h"

#include <NTL/tools.h>

#include <new>

void ntl_on_failure(void (*report)(const char *cause))
{
    NTL::ErrorMsgCallback = report;
    std::set_new_handler([] { NTL::ErrorMsgCallback("out of memory"); });
}
