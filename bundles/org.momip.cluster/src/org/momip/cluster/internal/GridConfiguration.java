package org.momip.cluster.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.ignite.Ignition;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.logger.NullLogger;
import org.apache.ignite.spi.collision.fifoqueue.FifoQueueCollisionSpi;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.apache.ignite.ssl.SslContextFactory;
import org.momip.solver.internal.cluster.ClusterEngine;
import org.momip.solver.internal.cluster.JobRunner;

/** Ignite as a compute grid alone, which talks to the listed addresses and offers nothing else. */
final class GridConfiguration {
    static final String VERSION_ATTRIBUTE = "momip.version";

    private static final int RECONNECT_MILLISECONDS = 500;

    private GridConfiguration() {}

    /** A caller listens on no port. */
    static IgniteConfiguration caller(ClusterFile file, Path workFolder) throws IOException {
        TcpCommunicationSpi communication = new TcpCommunicationSpi();
        communication.setForceClientToServerConnections(true);
        communication.setLocalPort(-1);
        IgniteConfiguration configuration = common(file, workFolder)
                .setClientMode(true)
                .setDiscoverySpi(discovery(file))
                .setCommunicationSpi(communication);
        return file.addresses().stream().allMatch(ClusterFile.Address::isLoopback)
                ? configuration.setLocalHost(file.addresses().get(0).host())
                : configuration;
    }

    /** A worker listens on the first listed address that is this machine's. */
    static IgniteConfiguration worker(ClusterFile file, Path workFolder) throws IOException {
        ClusterFile.Address own = file.addresses().stream()
                .filter(GridConfiguration::isOwn)
                .findFirst()
                .orElseThrow(() -> new IOException("the cluster file lists no address of this machine"));
        int ports = own.lastPort() - own.firstPort() + 1;
        TcpCommunicationSpi communication = new TcpCommunicationSpi();
        communication.setLocalPort(own.firstPort() + ClusterFile.JOB_PORT_OFFSET);
        communication.setLocalPortRange(ports - 1);
        return common(file, workFolder)
                .setLocalHost(own.host())
                .setDiscoverySpi(discovery(file).setLocalPort(own.firstPort()).setLocalPortRange(ports))
                .setCommunicationSpi(communication)
                .setCollisionSpi(new FifoQueueCollisionSpi().setParallelJobsNumber(1));
    }

    private static boolean isOwn(ClusterFile.Address address) {
        try {
            return address.isLoopback()
                    || NetworkInterface.getByInetAddress(InetAddress.getByName(address.host())) != null;
        } catch (IOException unknown) {
            return false;
        }
    }

    private static TcpDiscoverySpi discovery(ClusterFile file) {
        return new TcpDiscoverySpi()
                .setReconnectDelay(RECONNECT_MILLISECONDS)
                .setIpFinder(new TcpDiscoveryVmIpFinder()
                        .setAddresses(
                                file.addresses().stream().map(Object::toString).toList()));
    }

    private static IgniteConfiguration common(ClusterFile file, Path workFolder) throws IOException {
        if (!ClusterEngine.OPENED.stream()
                .allMatch(name -> Object.class.getModule().isOpen(name, Ignition.class.getModule()))) {
            throw new IOException("a cluster needs these JVM flags, as in eclipse.ini: "
                    + String.join(" ", ClusterEngine.jvmFlags()));
        }
        // Ignite takes these only as system properties.
        System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
        System.setProperty("IGNITE_QUIET", "false");
        System.setProperty("IGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION", "false");
        for (String name :
                List.of("NO_ASCII", "NO_SHUTDOWN_HOOK", "MBEANS_DISABLED", "PERFORMANCE_SUGGESTIONS_DISABLED")) {
            System.setProperty("IGNITE_" + name, "true");
        }
        IgniteConfiguration configuration = new IgniteConfiguration()
                .setIgniteInstanceName("momip-" + UUID.randomUUID())
                .setUserAttributes(Map.of(VERSION_ATTRIBUTE, JobRunner.VERSION))
                // An empty list keeps the environment and the system properties from the peers.
                .setIncludeProperties()
                .setWorkDirectory(workFolder.toString())
                .setClassLoader(GridConfiguration.class.getClassLoader())
                .setPeerClassLoadingEnabled(false)
                .setConnectorConfiguration(null)
                .setClientConnectorConfiguration(null)
                .setFailureHandler(new StopNodeFailureHandler())
                .setMetricsLogFrequency(0)
                .setGridLogger(new NullLogger());
        file.keys().ifPresent(keys -> configuration.setSslContextFactory(tls(keys)));
        return configuration;
    }

    /** With this, Ignite demands a certificate from both ends of every connection. */
    private static SslContextFactory tls(ClusterFile.Keys keys) {
        SslContextFactory factory = new SslContextFactory();
        factory.setKeyStoreType("PKCS12");
        factory.setKeyStoreFilePath(keys.keystore().toString());
        factory.setKeyStorePassword(keys.password().toCharArray());
        factory.setTrustStoreType("PKCS12");
        factory.setTrustStoreFilePath(keys.truststore().toString());
        factory.setTrustStorePassword(keys.password().toCharArray());
        return factory;
    }
}
