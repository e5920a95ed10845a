package org.specwright.service.modbus.internal;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.ModbusTcpFrame;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.timeout.ReadTimeoutHandler;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.specwright.service.RateLimit;

/** Holds one connection to the limits, before the library queues its requests. */
@NonNullByDefault({})
final class ConnectionGuard extends ChannelInboundHandlerAdapter {
    private static final int CONNECTIONS = 32;
    private static final int REQUESTS_A_SECOND = 200;
    private static final int IDLE_SECONDS = 600;
    private static final int EXCEPTION = 0x80;

    private final RateLimit rate = new RateLimit(REQUESTS_A_SECOND, System::nanoTime);

    private ConnectionGuard() {}

    /** @param allowed none stands for all */
    static void addTo(ChannelPipeline pipeline, Set<InetAddress> allowed, AtomicInteger connections) {
        pipeline.channel().closeFuture().addListener(closed -> connections.decrementAndGet());
        boolean known = allowed.isEmpty()
                || pipeline.channel().remoteAddress() instanceof InetSocketAddress peer
                        && allowed.contains(peer.getAddress());
        if (connections.incrementAndGet() > CONNECTIONS || !known) {
            pipeline.close();
        } else {
            pipeline.addFirst(new ReadTimeoutHandler(IDLE_SECONDS))
                    .addBefore(pipeline.lastContext().name(), null, new ConnectionGuard());
        }
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        // Answers that a client does not fetch would pile up.
        if (!context.channel().isWritable()
                || !(message instanceof ModbusTcpFrame frame)
                || frame.header().protocolId() != 0
                || !frame.pdu().hasRemaining()) {
            context.close();
        } else if (rate.admits()) {
            context.fireChannelRead(frame);
        } else {
            byte[] busy = {(byte) (frame.pdu().get() | EXCEPTION), (byte) ExceptionCode.SLAVE_DEVICE_BUSY.getCode()};
            context.writeAndFlush(new ModbusTcpFrame(
                    new MbapHeader(
                            frame.header().transactionId(),
                            0,
                            1 + busy.length,
                            frame.header().unitId()),
                    ByteBuffer.wrap(busy)));
        }
    }
}
