package ro.sync.ecss.extensions.api;

public interface AttributeChangedEvent {}
