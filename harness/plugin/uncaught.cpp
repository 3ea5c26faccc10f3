#include "harness/plugin/uncaught.h"

#include <exception>

void on_uncaught_exception(void (*report)(const char *message))
{
    static auto *const listener = report;
    static const std::terminate_handler earlier = std::get_terminate();
    std::set_terminate([] {
        try {
            if (const std::exception_ptr thrown = std::current_exception())
                std::rethrow_exception(thrown);
        } catch (const std::exception &exception) {
            listener(exception.what());
        } catch (...) {
            listener("it is no std::exception");
        }
        earlier();
    });
}
