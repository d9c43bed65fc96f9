/* What the tests in C share. */
#pragma once

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vincent/vincent.h>

#define COUNT(type, ...) (sizeof((type[]){__VA_ARGS__}) / sizeof(type))
#define DOUBLES(...) \
  { COUNT(double, __VA_ARGS__), (const double[]){__VA_ARGS__}, NULL }
#define STRINGS(...)                                                       \
  {                                                                        \
    COUNT(char*, __VA_ARGS__), NULL, (const char* const[]) { __VA_ARGS__ } \
  }
#define PROBLEM(...) (&(vincent_problem){.size = sizeof(vincent_problem), __VA_ARGS__})
#define CLAIM(...) (&(vincent_claim){.size = sizeof(vincent_claim), __VA_ARGS__})
#define RULES(...) (&(vincent_rules){.size = sizeof(vincent_rules), __VA_ARGS__})
#define CONSTRAINTS(...) (&(vincent_constraints){.size = sizeof(vincent_constraints), __VA_ARGS__})
#define CHECK(condition) check(condition, #condition, __LINE__)
#define REFUSED(call, words) CHECK(ended((call), VINCENT_BAD_INPUT, words))

static char* message;

static inline void check(bool holds, const char* condition, int line) {
  if (!holds) {
    printf("line %d: %s\n%s\n", line, condition, message ? message : "");
    exit(1);
  }
}

static inline bool same(const char* a, const char* b) { return strcmp(a, b) == 0; }

static inline bool ended(vincent_status status, vincent_status expected, const char* words) {
  if (status != expected || message == NULL || strstr(message, words) == NULL) {
    return false;
  }
  vincent_free(message);
  message = NULL;
  return true;
}
