package dev.leaftags.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Stands between a client and a loopback server, and breaks the answers on demand. */
public final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final Set<Socket> forgotten = ConcurrentHashMap.newKeySet();
    private final AtomicLong requests = new AtomicLong();
    private volatile int target;
    private volatile long allowedBytes = Long.MAX_VALUE;
    private volatile boolean dropping;

    public Relay(int target) throws IOException {
        this.target = target;
        background(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                clients.add(client);
                background(() -> serve(client));
            }
        });
    }

    public String url() {
        return "ldap://127.0.0.1:" + listener.getLocalPort();
    }

    /** Lets each connection's first bytes through, and then nothing. */
    public void goSilentAfter(long bytes) {
        dropping = false;
        allowedBytes = bytes;
    }

    public void dropAfter(long bytes) {
        dropping = true;
        allowedBytes = bytes;
    }

    /** Sends new connections to another port, as a load balancer does. */
    public void redirect(int port) {
        target = port;
    }

    public void recover() {
        goSilentAfter(Long.MAX_VALUE);
    }

    public int openConnections() {
        return clients.size();
    }

    private void serve(Socket client) throws IOException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            background(() -> answer(server, client));
            byte[] buffer = new byte[65_536];
            for (int read = client.getInputStream().read(buffer);
                    read >= 0;
                    read = client.getInputStream().read(buffer)) {
                count(buffer);
                server.getOutputStream().write(buffer, 0, read);
            }
        } finally {
            clients.remove(client);
        }
    }

    /** JNDI writes a request in one piece: a sequence of its number and its operation. */
    private void count(byte[] request) {
        int number = 2 + (request[1] < 0 ? request[1] & 0x07 : 0);
        int operation = request[number + 2 + (request[number + 1] & 0x07)];
        if (request[0] == 0x30 && (operation == 0x60 || operation == 0x63)) {
            requests.incrementAndGet();
        }
    }

    /** Returns how many binds and searches have passed in the clear. */
    public long requests() {
        return requests.get();
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** Makes the connections that are open now silent for good, as a firewall does that has forgotten them. */
    public void forgetConnections() {
        forgotten.addAll(clients);
    }

    public void dropConnections() throws IOException {
        for (Socket client : clients) {
            client.close();
        }
    }

    private void answer(Socket server, Socket client) throws IOException {
        byte[] buffer = new byte[8192];
        long sent = 0;
        for (int read = server.getInputStream().read(buffer);
                read >= 0;
                read = server.getInputStream().read(buffer)) {
            int passed = forgotten.contains(client) ? 0 : (int) Math.max(0, Math.min(read, allowedBytes - sent));
            client.getOutputStream().write(buffer, 0, passed);
            sent += passed;
            if (passed < read) {
                if (dropping) {
                    client.close();
                }
                return;
            }
        }
        client.close();
    }

    private interface Task {
        void run() throws IOException;
    }

    private static void background(Task task) {
        Thread thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (IOException closed) {
                        // A closed socket is how every one of these tasks ends.
                    }
                },
                "relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        dropConnections();
    }
}
