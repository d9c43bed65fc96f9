// OpenCV's solvePoly, with its default number of iterations, over the plain protocol:
//   c++ -I/usr/include/opencv4 opencv_poly.cpp -o solver -lopencv_core
//   vincent campaign --protocol plain --precision binary64 --backward 1e-8 -- ./solver
#include <cstdio>
#include <opencv2/core.hpp>
#include <vector>

int main() {
  for (std::size_t degree = 0; std::scanf("%zu", &degree) == 1;) {
    std::vector<double> ascending(degree + 1);
    for (double& coefficient : ascending) {
      if (std::scanf("%lf", &coefficient) != 1) {
        return 1;
      }
    }
    while (ascending.size() > 1 && ascending.back() == 0) {  // its length is taken for the degree
      ascending.pop_back();
    }
    std::printf("complex_values");
    if (ascending.size() > 1) {
      cv::Mat roots;
      cv::solvePoly(ascending, roots);
      for (const cv::Vec2d& root : cv::Mat_<cv::Vec2d>(roots)) {
        std::printf(" %a %a", root[0], root[1]);
      }
    }
    std::printf("\n");
    std::fflush(stdout);
  }
}
