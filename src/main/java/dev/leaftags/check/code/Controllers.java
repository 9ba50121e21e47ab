package dev.leaftags.check.code;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.MethodInsnNode;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.method.HandlerMethod;

/** Learns from an application's controllers which views they show, and which classes each view gets under which names. */
public final class Controllers {
    public static final List<Class<? extends Annotation>> MARKS = List.of(Controller.class, ControllerAdvice.class);

    private final ClassFiles classes;
    private final Map<Class<?>, List<Method>> modelMethods = new LinkedHashMap<>();
    private final List<ShownView> views = new ArrayList<>();
    private final Map<String, Set<Class<?>>> anywhere = new HashMap<>();

    /** Reads some controllers and their advice. */
    public Controllers(Collection<Class<?>> types, ClassScan scan) {
        this.classes = new ClassFiles(scan);
        for (Class<?> type : types) {
            attempt(type, () -> modelMethods.put(type, SpringConventions.modelMethods(type)));
        }
        for (Class<?> type : modelMethods.keySet()) {
            List<Class<?>> preparers = modelMethods.keySet().stream()
                    .filter(other -> other == type || SpringConventions.advises(other, type))
                    .toList();
            attempt(type, () -> {
                // A page that no handler here is known to show may still get these beans.
                HandlerTrace alone = new HandlerTrace(classes, type);
                prepare(alone, type);
                remember(Attributes.in(List.of(alone.model), step -> true), anywhere);
                SpringConventions.handlers(type).forEach(handler -> read(type, handler, preparers));
            });
        }
    }

    public List<ShownView> views() {
        return views;
    }

    /** Returns the classes that any handler binds or adds, by their names. */
    public Map<String, Set<Class<?>>> anywhere() {
        return anywhere;
    }

    /** Returns whether one of the application's interceptors gives a view another name after its handler. */
    public boolean areViewsRenamed() {
        Class<?> interceptor = classes.scan.load("org.springframework.web.servlet.HandlerInterceptor");
        return interceptor != null
                && classes.scan.subclasses(interceptor).stream()
                        .filter(type -> !LibraryCalls.isLibrary(type))
                        .flatMap(classes::instructionsOfMethods)
                        .anyMatch(instruction ->
                                instruction instanceof MethodInsnNode call && call.name.equals("setViewName"));
    }

    private void attempt(Class<?> type, Runnable reading) {
        try {
            reading.run();
        } catch (RuntimeException | LinkageError e) {
            classes.scan.reportUnreadable(type.getName(), e);
        }
    }

    private void read(Class<?> controller, Method handler, List<Class<?>> preparers) {
        HandlerTrace trace = new HandlerTrace(classes, controller);
        for (Constructor<?> constructor : controller.getDeclaredConstructors()) {
            trace.follow(constructor, List.of(Known.of(controller)));
        }
        if (!SpringConventions.handlesException(handler)) {
            preparers.forEach(preparer -> prepare(trace, preparer));
        }
        Set<Attributes> filled = new LinkedHashSet<>(List.of(trace.model, trace.flash));
        for (HandlerTrace.Ending ending : trace.handle(handler, operands(trace, controller, handler))) {
            addResult(trace, controller, handler, ending.value());
            filled.addAll(ending.value().maps());
            Class<?> result = handler.getReturnType();
            boolean namesNoView = result == void.class
                    || (LibraryCalls.isMap(result) && !LibraryCalls.isModelAndView(result))
                    || SpringConventions.nameOfResult(handler, result) != null;
            Showing showing = new Showing(controller, handler, ending, trace.model);
            if (namesNoView) {
                SpringConventions.viewsByPath(handler, controller)
                        .forEach(path -> show(
                                showing,
                                new Known.Text(path, false),
                                ending.value().maps()));
            } else {
                showReturned(showing);
            }
        }
        remember(Attributes.in(filled, step -> true), anywhere);
    }

    private void showReturned(Showing showing) {
        Known result = showing.ending.value();
        int before = views.size();
        result.texts().forEach(name -> show(showing, name, Set.of()));
        for (Attributes returned : result.maps()) {
            returned.views(showing.ending.stepsSince(returned::setsView))
                    .forEach(name -> show(showing, name, Set.of(returned)));
        }
        if (views.size() == before && !result.types().isEmpty()) {
            show(showing, new Known.Text(ShownView.UNKNOWN, false), result.maps());
        }
    }

    private record Showing(Class<?> controller, Method handler, HandlerTrace.Ending ending, Attributes model) {}

    private void prepare(HandlerTrace trace, Class<?> type) {
        for (Method method : modelMethods.getOrDefault(type, List.of())) {
            addResult(trace, type, method, trace.follow(method, operands(trace, type, method)));
        }
    }

    private static void addResult(HandlerTrace trace, Class<?> type, Method method, Known result) {
        ResolvableType declared = ResolvableType.forMethodReturnType(method, type);
        String name = SpringConventions.nameOfResult(method, declared.toClass());
        if (name != null) {
            Known value = result.types().isEmpty() ? Known.of(declared) : result.declaredAs(Known.of(declared));
            trace.model.put(Attributes.BEFORE_HANDLER, name, value);
        }
    }

    /** Returns what Spring passes to a method, and puts the parameters that it binds into the model. */
    private static List<Known> operands(HandlerTrace trace, Class<?> type, Method method) {
        List<Known> operands =
                new ArrayList<>(Modifier.isStatic(method.getModifiers()) ? List.of() : List.of(Known.of(type)));
        for (MethodParameter declared : new HandlerMethod(type, method).getMethodParameters()) {
            MethodParameter parameter = declared.withContainingClass(type);
            Known value = trace.withModel(Known.of(ResolvableType.forMethodParameter(parameter)));
            String name = SpringConventions.nameOfBound(parameter);
            if (name != null) {
                trace.model.put(Attributes.BEFORE_HANDLER, name, value);
            } else if (parameter.getParameterType() == Map.class && !parameter.hasParameterAnnotations()) {
                value = value.withMaps(Set.of(trace.model));
            } else if (LibraryCalls.isModelAndView(parameter.getParameterType())) {
                value = value.withMaps(Set.of(trace.mapMadeBy(parameter)));
            }
            operands.add(value);
        }
        return operands;
    }

    private void show(Showing showing, Known.Text view, Set<Attributes> returned) {
        List<Attributes> maps = new ArrayList<>(returned);
        maps.add(showing.model);
        List<Attributes.Addition> additions = Attributes.in(maps, showing.ending.stepsSince(step -> false));
        Map<String, Set<Class<?>>> beans = new HashMap<>();
        remember(additions, beans);
        List<Attributes.Addition> ofHandler = additions.stream()
                .filter(one -> one.step() != Attributes.BEFORE_HANDLER)
                .toList();
        if (ofHandler.stream().anyMatch(one -> one.name() == null)) {
            // What the handler adds unseen may replace a bean that Spring has put there before.
            beans.forEach((name, types) -> {
                if (ofHandler.stream().noneMatch(one -> name.equals(one.name()))) {
                    types.add(Object.class);
                }
            });
        }
        views.add(new ShownView(
                view.value(),
                view.certain(),
                showing.controller,
                showing.handler.getName(),
                classes.sourceOf(showing.handler.getDeclaringClass()),
                showing.ending.line(),
                beans,
                additions.stream().anyMatch(one -> one.name() == null)));
    }

    private static void remember(List<Attributes.Addition> additions, Map<String, Set<Class<?>>> byName) {
        for (Attributes.Addition addition : additions) {
            String name = addition.name();
            if (name != null) {
                byName.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(addition.type());
            }
        }
    }
}
