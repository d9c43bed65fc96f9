// OpenCV's solveCubic, over the plain protocol:
//   c++ -I/usr/include/opencv4 opencv_cubic.cpp -o solver -lopencv_core
//   vincent campaign --protocol plain --precision binary64 --degree 3 --backward 1e-8 -- ./solver
#include <cstdio>
#include <opencv2/core.hpp>

int main() {
  cv::Mat_<double> descending(1, 4);
  while (std::scanf(" 3 %lf %lf %lf %lf", &descending(3), &descending(2), &descending(1),
                    &descending(0)) == 4) {
    cv::Mat_<double> roots;
    // The places past the count hold zeros, which are no roots.
    const int count = cv::solveCubic(descending, roots);
    std::printf("values");
    for (int i = 0; i < count; ++i) {
      std::printf(" %a", roots(i));
    }
    std::printf("\n");
    std::fflush(stdout);
  }
}
