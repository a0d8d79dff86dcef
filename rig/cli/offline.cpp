#include "rig/cli/offline.hpp"

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/syscall.h>

#include <array>
#include <bit>
#include <cerrno>
#include <cstddef>
#include <cstdlib>

namespace dotproof::rig::cli {

void stay_offline() {
  setenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/dev/null", 1);
  constexpr unsigned family = offsetof(seccomp_data, args) + (std::endian::native == std::endian::big ? 4 : 0);
  std::array<sock_filter, 7> refuse_internet_sockets{{
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_socket, 0, 3),
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, family),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, AF_INET, 2, 0),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, AF_INET6, 1, 0),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
      BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EAFNOSUPPORT),
  }};
  const sock_fprog program{refuse_internet_sockets.size(), refuse_internet_sockets.data()};
  // A kernel without seccomp leaves it to the backends.
  prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
  prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
}

}  // namespace dotproof::rig::cli
