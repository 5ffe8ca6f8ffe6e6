package org.pokerarena.agents.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateFactory;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.pokerarena.solver.input.InputException;
import org.pokerarena.solver.input.TextFile;

/** Whose certificates a client believes. A server's must also be for the host name that the client asked for. */
public final class Tls {
    public static final String UNTRUSTED = "its certificate is not from a trusted authority";

    private static final int HANDSHAKE_TIMEOUT_MILLIS = 15_000;

    private final SSLContext context;

    private Tls(SSLContext context) {
        this.context = context;
    }

    /** Believes the authorities that Java does. */
    public static Tls usual() {
        try {
            return new Tls(SSLContext.getDefault());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * Believes only the certificates in a PEM file: a private authority's, or a server's own.
     *
     * @throws InputException if the file holds none
     */
    public static Tls trusting(Path file) {
        try {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (X509Certificate certificate : certificatesIn(file)) {
                trusted.setCertificateEntry(Integer.toString(trusted.size()), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return new Tls(context);
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * The certificates in a PEM file, in order. Whatever else it holds is passed over.
     *
     * @throws InputException if there are none, or one is damaged
     */
    public static List<X509Certificate> certificatesIn(Path file) {
        Matcher block = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*+-----END CERTIFICATE-----")
                .matcher(TextFile.read(file, 1 << 20));
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            while (block.find()) {
                certificates.add((X509Certificate) CertificateFactory.getInstance("X.509")
                        .generateCertificate(
                                new ByteArrayInputStream(block.group().getBytes(UTF_8))));
            }
        } catch (CertificateException e) {
            throw new InputException("A certificate in " + file + " is damaged.", e);
        }
        if (certificates.isEmpty()) {
            throw new InputException(file + " holds no certificate. Give a PEM file, with BEGIN CERTIFICATE in it.");
        }
        return certificates;
    }

    /** Why a handshake failed, as a clause for its user. */
    public static String explain(SSLException failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String detail = String.valueOf(root.getMessage()).replaceAll("\\p{Cc}", "?");
        if (root instanceof CertificateExpiredException || root instanceof CertificateNotYetValidException) {
            return "its certificate is not valid today (" + detail + ")";
        }
        if (String.valueOf(failure.getMessage()).contains("PKIX path")) {
            return UNTRUSTED;
        }
        if (detail.matches("No (subject alternative|name matching).*")) {
            return "its certificate is for another host name";
        }
        return detail.matches("(?i).*unrecognized SSL message.*") ? "it does not speak TLS" : "TLS failed: " + detail;
    }

    /** For an HTTP client, which checks the host name by itself. */
    public SSLContext context() {
        return context;
    }

    Socket secure(Socket connected, InetSocketAddress server) throws IOException {
        SSLSocket socket = (SSLSocket)
                context.getSocketFactory().createSocket(connected, server.getHostString(), server.getPort(), true);
        SSLParameters parameters = socket.getSSLParameters();
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        socket.setSoTimeout(HANDSHAKE_TIMEOUT_MILLIS);
        try {
            socket.startHandshake();
        } catch (SSLException e) {
            throw new SSLException(explain(e), e);
        }
        socket.setSoTimeout(0);
        return socket;
    }
}
