package dev.leaftags.testing.renaming;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Moves each view into a folder. It has a package of its own, so that only a check which is given that sees it. */
public final class FolderInterceptor implements HandlerInterceptor {
    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, ModelAndView shown) {
        shown.setViewName("themed/" + shown.getViewName());
    }
}
