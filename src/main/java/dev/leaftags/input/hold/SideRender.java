package dev.leaftags.input.hold;

import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AbstractTemplateHandler;
import org.thymeleaf.engine.ITemplateHandler;
import org.thymeleaf.engine.ProcessorTemplateHandler;
import org.thymeleaf.model.AbstractModelVisitor;
import org.thymeleaf.model.ICDATASection;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IComment;
import org.thymeleaf.model.IDocType;
import org.thymeleaf.model.IElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IOpenElementTag;
import org.thymeleaf.model.IProcessingInstruction;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.model.ITemplateEvent;
import org.thymeleaf.model.IText;
import org.thymeleaf.model.IXMLDeclaration;

/** Renders an element apart from the page, and hands each event of its output to a sink. */
final class SideRender {
    private SideRender() {}

    /** Takes the rendered events. Testing an event's type is slow enough to show in a page's time, so tags come apart. */
    interface Sink {
        void acceptTag(IElementTag tag, int changeOfDepth);

        void accept(ITemplateEvent event);
    }

    static void run(IModel element, ITemplateContext context, Sink output) {
        ProcessorTemplateHandler processing = new ProcessorTemplateHandler();
        processing.setContext(context);
        processing.setNext(new Output(output));
        element.accept(new Input(processing));
    }

    /** Hands the events of a model to a handler, for which Thymeleaf has no public method. */
    private static final class Input extends AbstractModelVisitor {
        private final ITemplateHandler handler;

        Input(ITemplateHandler handler) {
            this.handler = handler;
        }

        @Override
        public void visit(IText event) {
            handler.handleText(event);
        }

        @Override
        public void visit(IComment event) {
            handler.handleComment(event);
        }

        @Override
        public void visit(ICDATASection event) {
            handler.handleCDATASection(event);
        }

        @Override
        public void visit(IStandaloneElementTag event) {
            handler.handleStandaloneElement(event);
        }

        @Override
        public void visit(IOpenElementTag event) {
            handler.handleOpenElement(event);
        }

        @Override
        public void visit(ICloseElementTag event) {
            handler.handleCloseElement(event);
        }

        @Override
        public void visit(IDocType event) {
            handler.handleDocType(event);
        }

        @Override
        public void visit(IXMLDeclaration event) {
            handler.handleXMLDeclaration(event);
        }

        @Override
        public void visit(IProcessingInstruction event) {
            handler.handleProcessingInstruction(event);
        }
    }

    /** Takes the rendered events. An inlined text is evaluated when first read, so it is read while its variables exist. */
    private static final class Output extends AbstractTemplateHandler {
        private final Sink sink;

        Output(Sink sink) {
            this.sink = sink;
        }

        @Override
        public void handleText(IText event) {
            event.getText();
            sink.accept(event);
        }

        @Override
        public void handleComment(IComment event) {
            event.getContent();
            sink.accept(event);
        }

        @Override
        public void handleCDATASection(ICDATASection event) {
            event.getContent();
            sink.accept(event);
        }

        @Override
        public void handleStandaloneElement(IStandaloneElementTag event) {
            sink.acceptTag(event, 0);
        }

        @Override
        public void handleOpenElement(IOpenElementTag event) {
            sink.acceptTag(event, 1);
        }

        @Override
        public void handleCloseElement(ICloseElementTag event) {
            sink.acceptTag(event, event.isUnmatched() ? 0 : -1);
        }

        @Override
        public void handleDocType(IDocType event) {
            sink.accept(event);
        }

        @Override
        public void handleXMLDeclaration(IXMLDeclaration event) {
            sink.accept(event);
        }

        @Override
        public void handleProcessingInstruction(IProcessingInstruction event) {
            sink.accept(event);
        }
    }
}
